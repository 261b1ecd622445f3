import 'tansy-ui/elements/types/react';

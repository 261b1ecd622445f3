import { hydrateTags } from 'tansy-ui/core';
import 'tansy-ui/elements/define';

hydrateTags();

import 'tansy-ui/elements/types/svelte';

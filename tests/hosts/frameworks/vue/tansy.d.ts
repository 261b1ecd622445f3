import 'tansy-ui/elements/types/vue';

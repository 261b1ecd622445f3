import 'tansy-ui/elements/define';
import { hydrateTags } from 'tansy-ui/core';

export default defineNuxtPlugin((nuxt) => {
  nuxt.hooks.hookOnce('app:suspense:resolve', () => hydrateTags());
});

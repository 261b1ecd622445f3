import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import Page from './Page.vue';
import { stateOf } from './shop.js';

/** The page as text. */
export const render = async (props) =>
  (await renderToString(createSSRApp(Page, props))) + stateOf(props);

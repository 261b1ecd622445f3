import { renderToString } from 'tansy-ui/server';
import type { Shop } from './shop.js';
import { Page } from './tansy-page.js';

/** The page as text. */
export const render = async (props: Shop): Promise<string> =>
  (await renderToString(Page, { props })).html;

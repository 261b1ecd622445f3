import { render as renderPage } from 'svelte/server';
import Page from './Page.svelte';
import { stateOf } from './shop.js';

/** The page as text. */
export const render = (props) => renderPage(Page, { props }).body + stateOf(props);

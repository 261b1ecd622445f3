import { renderToString } from 'preact-render-to-string';
import { useState } from 'preact/hooks';
import { pageWith } from './jsx-page.jsx';
import { stateOf } from './shop.js';

const Page = pageWith(useState);

/** The page as text. */
export const render = (props) => renderToString(<Page {...props} />) + stateOf(props);

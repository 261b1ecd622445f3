import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { pageWith } from './jsx-page.jsx';
import { stateOf } from './shop.js';

const Page = pageWith(useState);

/** The page as text. */
export const render = (props) => renderToString(<Page {...props} />) + stateOf(props);

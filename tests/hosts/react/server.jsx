import { version } from 'react';
import { renderToString } from 'react-dom/server';
import { App, widgets } from './cases.jsx';

const pages = [...widgets, 'useId'].map((name) => [name, renderToString(<App name={name} />)]);
console.log(JSON.stringify({ version, widgets, pages: Object.fromEntries(pages) }));

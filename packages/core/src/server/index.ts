export type { ServerOptions } from './options.js';
export { type RenderedPage, renderToString } from './render-to-string.js';

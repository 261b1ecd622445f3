export type { ServerOptions } from './options.js';
export { renderTags, type RenderTagsOptions } from './render-tags.js';
export { type RenderedPage, renderToString } from './render-to-string.js';

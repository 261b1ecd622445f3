export type { PluginOptions } from './plugin/options.js';
export { tansy } from './plugin/plugin.js';
export type { PageOptions, Respond, RespondContext } from './serve/respond.js';

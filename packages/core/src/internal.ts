// For the other Tansy packages. None of this is exported from `tansy-ui`.
export { own } from './atoms/owner.js';
export { PlainView } from './element/plain-view.js';
export { partClass } from './element/parts.js';
export type { AnyProps } from './element/types.js';
export { instanceOf, invalidate } from './element/instance.js';
export { fromWriter } from './element/from-writer.js';
export { beginWork } from './orders/pending.js';
export { mainControl } from './define/labels.js';
export type { RuntimeClass } from './element/recipe.js';
export type { TYPES } from './element/types.js';
export { hydrateFragment } from './hydrate/fragment.js';
export { renderFragment } from './server/fragment.js';

// For the other Tansy packages. None of this is exported from `tansy-ui`.
export { own } from './atoms/owner.js';
export { PlainView } from './element/plain-view.js';
export { partClass } from './element/parts.js';
export type { AnyProps } from './element/types.js';
export { instanceOf, invalidate } from './element/instance.js';
export { fromWriter } from './element/from-writer.js';
export { beginWork } from './orders/pending.js';

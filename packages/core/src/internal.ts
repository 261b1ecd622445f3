// For the other Tansy packages. None of this is exported from `tansy-ui`.
export { own } from './atoms/owner.js';
export { PlainView } from './plain-view.js';
export { partClass } from './parts.js';
export type { AnyProps, RequiredProps } from './types.js';
export { instanceOf, invalidate } from './instance.js';
export { fromWriter } from './from-writer.js';
export { beginWork } from './effects/pending.js';

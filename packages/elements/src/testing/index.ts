export { controlContract } from './control-contract.js';
export type { ControlSpec } from './control-spec.js';
export type { Harness } from './harness.js';
export { hostileTextSuite } from './hostile-text.js';
export { leakSuite } from './leaks.js';
export { monkeySuite } from './monkey.js';
export { overlayContract, type OverlaySpec } from './overlay-contract.js';
export type { WidgetSample } from './subject.js';

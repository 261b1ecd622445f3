export type { Child, Renderable } from './builders/child.js';
export { type CustomBuilder, customTag } from './builders/custom-tag.js';
export { each, type EachOptions } from './builders/each.js';
export { html, type HtmlBuilder } from './builders/html.js';
export { memo } from './builders/memo.js';
export { ref, type Ref } from './builders/ref.js';
export {
  currentBreakpoint,
  except,
  only,
  onlyAndAbove,
  onlyAndBelow,
} from './builders/responsive.js';
export { svg, type SvgBuilder } from './builders/svg.js';
export { transition, type TransitionOptions } from './render/transition.js';
export type { Bindable } from './builders/spec.js';
export type { Part, TagBuilder } from './builders/types.js';
export { unsafeHtml, unsafeSvg } from './builders/unsafe.js';
export { render, type RenderOptions } from './render/render.js';
export type { Breakpoint, Breakpoints } from './styles/breakpoints.js';
export { configureStyles } from './render/configure-styles.js';
export { css } from './styles/css.js';
export { globalStyles } from './render/global-styles.js';
export { keyframes } from './styles/keyframes.js';
export { presets } from './styles/presets.js';
export type { CssValue, Keyframes, Responsive, Style } from './styles/types.js';
export {
  calc,
  ch,
  deg,
  em,
  fr,
  hsl,
  ms,
  oklch,
  percent,
  px,
  quoted,
  rem,
  rgb,
  url,
  vh,
  vw,
} from './styles/values.js';

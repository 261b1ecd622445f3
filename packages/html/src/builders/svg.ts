import { hyphenate } from '../base/hyphenate.js';
import { tagNamespace } from './namespace.js';
import { SVG_HYPHENATED, type SvgTags } from './tags.generated.js';
import type { TagBuilder } from './types.js';

/** A builder for the SVG tag `Name`, whose handlers send `Msg`. */
export type SvgBuilder<Name extends keyof SvgTags, Msg = never> = TagBuilder<SvgTags[Name], Msg>;

/** A function for every SVG tag: `svg.circle().r(4).strokeWidth(2)`. */
export const svg = /* @__PURE__ */ tagNamespace(
  (method) => (SVG_HYPHENATED.test(method) ? hyphenate(method) : method),
  'http://www.w3.org/2000/svg',
) as { readonly [Name in keyof SvgTags]: () => SvgBuilder<Name> };

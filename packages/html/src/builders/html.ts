import { hyphenate } from '../base/hyphenate.js';
import { tagNamespace } from './namespace.js';
import { HTML_HYPHENATED, type HtmlTags } from './tags.generated.js';
import type { TagBuilder } from './types.js';

/** A builder for the HTML tag `Name`, whose handlers send `Msg`. */
export type HtmlBuilder<Name extends keyof HtmlTags, Msg = never> = TagBuilder<HtmlTags[Name], Msg>;

/** A function for every HTML tag: `html.a().href('/').add('Home')`. */
export const html = /* @__PURE__ */ tagNamespace((method) =>
  HTML_HYPHENATED.test(method) ? hyphenate(method) : method.toLowerCase(),
) as { readonly [Name in keyof HtmlTags]: () => HtmlBuilder<Name> };

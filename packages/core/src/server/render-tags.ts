import { escapeAttribute, show, type Stamp } from '@tansy/html/internal';
import { fromAttribute } from '../define/attributes.js';
import { type Definition, definitions } from '../define/definition.js';
import { fillRule, hostRules } from '../define/host-rules.js';
import { impliedProps } from '../define/implied.js';
import { SERVED, SERVED_MARK, TAG_VERSION } from '../define/served.js';
import type { OnError } from '../element/instance.js';
import type { Props } from '../element/recipe.js';
import { type Fragment, renderRecipe } from './fragment.js';
import {
  attributeOf,
  hasShadowRoot,
  HtmlTree,
  outwardsFrom,
  ownText,
  slotsOf,
  type Tag,
} from './html-tree.js';
import { readOptions, type ServerOptions } from './options.js';
import type { Asked } from './request.js';

/** Options of {@link renderTags}. */
export interface RenderTagsOptions extends Pick<
  ServerOptions,
  'locale' | 'timeZone' | 'nonce' | 'id'
> {
  /** Gets each tag's failure, with the tag's name. By default it is logged. What it throws is passed on. */
  onError?: ((error: unknown, name: string) => void) | undefined;
}

/** By the name of an open element, the tags at which a parser would close it, or which it would drop. */
const CLASHES = new Map(
  Object.entries({
    p: /<(article|aside|blockquote|details|dialog|div|dl|fieldset|figure|footer|form|h\d|header|hr|li|main|menu|nav|ol|p|pre|search|section|table|ul)[ >]/,
    a: /<a[ >]/,
    button: /<button[ >]/,
    form: /<form[ >]/,
  }),
);

function propsOf(tag: Tag, definition: Definition, tree: HtmlTree): Props {
  const given: Record<string, unknown> = {};
  for (const prop of definition.props) {
    const text = attributeOf(tag, prop.attribute);
    if (text !== undefined) given[prop.name] = fromAttribute(tag.tagName, prop, text);
  }
  const isUnnamed = definition.isControl && given.label === undefined;
  const slots = definition.shadow ? slotsOf(tag) : new Set<string>();
  const label = isUnnamed ? (attributeOf(tag, 'aria-label') ?? tree.labelOf(tag)) : '';
  const text = definition.text && ownText(tag);
  return { ...given, ...impliedProps(definition, given, slots, label, text) };
}

function localeAt(tag: Tag): string | undefined {
  for (const each of outwardsFrom(tag)) {
    const lang = attributeOf(each, 'lang');
    if (lang === undefined) continue;
    try {
      return readOptions({ locale: lang }).locale;
    } catch {
      break;
    }
  }
  return undefined;
}

/**
 * Whether a control's markup has to wait in a shadow root. A framework that has put text in a tag expects
 * to find nothing else there, and a parser would end a paragraph at a `div`.
 */
function isStowed(tag: Tag, { text }: Definition, markup: string): boolean {
  if (text && ownText(tag)) return true;
  return [...outwardsFrom(tag)].some(({ tagName }) => CLASHES.get(tagName)?.test(markup));
}

/** A tag's markup, or nothing if it failed. */
function fragmentOf(tag: Tag, tree: HtmlTree, asked: Asked): Fragment | undefined {
  const definition = definitions.get(tag.tagName)!;
  const { Class, events, shadow, isButton } = definition;
  const errors: unknown[] = [];
  const onError: OnError = (error) => void errors.push(error);
  let fragment: Fragment | undefined;
  try {
    if (!tag.sourceCodeLocation?.endTag)
      throw new SyntaxError(`It has no end tag. Write </${tag.tagName}>: a slash does not end it.`);
    const handlers = events.map((type) => ({ type, run() {} }));
    const recipe = { Class, props: propsOf(tag, definition, tree), handlers };
    const locale = localeAt(tag) ?? asked.locale;
    // Or, before the script, a button would send the form that it happens to be in.
    const form = isButton ? attributeOf(tag, 'form') : undefined;
    const stamps: Stamp[] =
      form === undefined ? [] : [(name) => (name === 'button' ? { form } : undefined)];
    fragment = renderRecipe(recipe, { ...asked, locale, onError, shadow }, stamps);
  } catch (error) {
    errors.push(error);
  }
  for (const error of errors) asked.onError(error, `<${tag.tagName}>`);
  return errors.length ? undefined : fragment;
}

/**
 * Fills in each tag that `define` has been called for, in a document or a fragment, and adds the styles that
 * they use. It only adds to the text, and passes over tags that are filled in. `hydrateTags` starts them in the browser.
 */
export function renderTags(html: string, options: RenderTagsOptions = {}): string {
  if (typeof html !== 'string')
    throw new TypeError(`renderTags: ${show(html)} is no HTML. Give text, such as a page's.`);
  const asked = readOptions(options, 'renderTags');
  // Parsing is most of the work for a page with none.
  if (!html.match(/(?<=<)[a-z]\w*-[\w-]*/gi)?.some((name) => definitions.has(name.toLowerCase())))
    return html;
  const tree = new HtmlTree(html, (name) => !!definitions.get(name)?.isControl);
  const nonce = options.nonce ? ` nonce="${options.nonce}"` : '';
  const sheet = (rules: Iterable<string>): string =>
    `<style ${SERVED_MARK}${nonce}>${[...rules].join('')}</style>`;
  const rules = new Set<string>();
  const additions: [at: number, text: string][] = [];
  let count = 0;
  for (const tag of tree.tags) {
    const name = tag.tagName;
    const definition = definitions.get(name);
    if (!definition || attributeOf(tag, SERVED) !== undefined || hasShadowRoot(tag)) continue;
    const id = `${asked.id}_${count++}`;
    const fragment = fragmentOf(tag, tree, { ...asked, id });
    if (!fragment) continue;
    const { markup, styles, pageStyles, state } = fragment;
    let content = `<template ${SERVED_MARK}></template>${markup}`;
    const isShadowed = definition.shadow || isStowed(tag, definition, markup);
    if (isShadowed) {
      const own = definition.shadow ? styles : [fillRule(':host'), ...styles];
      content = `<template shadowrootmode="open">${sheet(own)}${markup}</template>`;
    }
    for (const rule of [hostRules(name, definition.display), ...(isShadowed ? pageStyles : styles)])
      rules.add(rule);
    const { startOffset, endTag } = tag.sourceCodeLocation!;
    const mark = ` ${SERVED}="${escapeAttribute(`${TAG_VERSION} ${id} ${state}`)}"`;
    // A child that is left open would take in what comes after it.
    const place = isShadowed ? tag.sourceCodeLocation!.startTag!.endOffset : endTag!.startOffset;
    additions.push([startOffset + name.length + 1, mark], [place, content]);
  }
  if (!additions.length) return html;
  additions.push([tree.placeForStyles(), sheet(rules)]);
  let [filled, from] = ['', 0];
  for (const [at, text] of additions.toSorted(([a], [b]) => a - b))
    filled += html.slice(from, (from = at)) + text;
  return filled + html.slice(from);
}

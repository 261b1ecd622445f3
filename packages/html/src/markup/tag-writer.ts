import { show } from '../base/show.js';
import { scriptChildren } from '../builders/safety.js';
import { find, type Link, put, type Spec, type Stamp, type Tag } from '../builders/spec.js';
import { inputAttributes, picksOf, stateOf, textareaText } from './controls.js';
import { escapeAttribute, escapeCss, escapeJson, escapeText, textOfMarkup } from './escape.js';
import type { ServedStyles } from './served-styles.js';
import { isState, STYLE_MARK, type Tally, TEXT_ONLY } from './terms.js';

type Attributes = Link<string> | undefined;

/** What depends on a tag's name alone. */
interface Form {
  readonly open: string;
  /** Empty for an element that has no content. */
  readonly close: string;
  /** Whether its attributes and children can be written as they are. */
  readonly isPlain: boolean;
}

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const SPECIAL = /^(input|select|option|details|form|pre|listing|template)$/;
const forms = new WeakMap<Tag, Form>();

function formOf(tag: Tag): Form {
  const { name, namespace } = tag;
  // After a <plaintext>, all the rest of a page is text.
  if (!/^[a-z][^\s/>\0]*$/i.test(name) || /^plaintext$/i.test(name))
    throw new TypeError(`A server cannot write the tag ${show(name)}. Use another.`);
  const lower = name.toLowerCase();
  const form = {
    open: `<${name}`,
    close: !namespace && VOID.test(lower) ? '' : `</${name}>`,
    isPlain: !SPECIAL.test(lower) && !TEXT_ONLY.test(lower),
  };
  forms.set(tag, form);
  return form;
}

/** Writes builders' elements as markup. What a child may be is left to a subclass. */
export abstract class TagWriter implements Tally {
  elements = 0;
  weight = 0;
  /** The stamps that have yet to find their element. */
  #stamps: Stamp[] = [];
  #picks: unknown[] | undefined;
  #passwords = 0;

  constructor(
    readonly styles: ServedStyles,
    /** The nearest `lang`. */
    public language: string | undefined,
  ) {}

  /** The markup of some siblings. */
  protected abstract children(values: readonly unknown[], depth: number): string;

  /** Reads what a control is bound to. A failure is reported, and leaves the control as it is. */
  protected abstract tryState(read: () => Link<unknown> | undefined): Link<unknown> | undefined;

  /** The markup of an element. It throws only before it has written anything. */
  protected tag(spec: Spec, depth: number): string {
    const form = forms.get(spec.$tag) ?? formOf(spec.$tag);
    const { language } = this;
    this.elements++;
    let markup: string;
    if (form.isPlain && !spec.$extras?.stamps && !this.#stamps.length) {
      markup = `${form.open}${this.#classes(spec)}${this.#attributes(spec.$attributes, '')}>`;
      if (form.close) markup += this.children(spec.$children, depth) + form.close;
    } else markup = this.#special(spec, form, depth);
    this.language = language;
    return markup;
  }

  #classes({ $classes: own, $look: look }: Spec): string {
    const ruled = look ? this.styles.take(look) : '';
    this.weight += 1 + own.length + ruled.length;
    if (!own) return ruled && ` class="${ruled}"`;
    return ` class="${escapeAttribute(own)}${ruled && ` ${ruled}`}"`;
  }

  /** `tag` is empty for one that has no state. */
  #attributes(list: Attributes, tag: string): string {
    let markup = '';
    for (; list; list = list.rest) {
      const { name, value } = list;
      if (name === 'style') {
        markup = ` ${STYLE_MARK}="${this.styles.takeInline(value)}"${markup}`;
        continue;
      }
      if (name === 'lang') this.language = value;
      if (!tag || !isState(tag, name)) this.weight++;
      markup = value ? ` ${name}="${escapeAttribute(value)}"${markup}` : ` ${name}${markup}`;
    }
    return markup;
  }

  /** Applies each waiting stamp that takes this element. What they add is not the view's, so is not counted. */
  #stamp(name: string, attributes: Attributes): Attributes {
    const read = (wanted: string): string | undefined => find(attributes, wanted)?.value;
    this.#stamps = this.#stamps.filter((stamp) => {
      const added = stamp(name, read);
      for (const [key, value] of Object.entries(added ?? {})) {
        if (value === undefined) continue;
        if (read(key) === undefined) this.weight--;
        attributes = put(attributes, key, value);
      }
      return !added;
    });
    return attributes;
  }

  #special(spec: Spec, form: Form, depth: number): string {
    const name = spec.$tag.name.toLowerCase();
    const stamps = spec.$extras?.stamps;
    const state = spec.$extras && this.tryState(() => stateOf(spec));
    let attributes = name === 'input' ? inputAttributes(spec, state) : spec.$attributes;
    if (stamps) this.#stamps.push(...stamps);
    if (this.#stamps.length) attributes = this.#stamp(name, attributes);
    if (name === 'input' && /^password$/i.test(find(attributes, 'type')?.value ?? ''))
      this.#passwords++;
    const picks = this.#picks;
    if (name === 'option' && picks) attributes = put(attributes, 'selected', undefined);
    let open = form.open + this.#classes(spec) + this.#attributes(attributes, name);

    const passwords = this.#passwords;
    if (name === 'select') this.#picks = picksOf(state);
    let inner = form.close && this.#content(spec, name, state, depth);
    this.#picks = picks;
    if (stamps) this.#stamps = this.#stamps.filter((stamp) => !stamps.includes(stamp));

    if (name === 'option' && picks) {
      const text = (): string =>
        textOfMarkup(inner)
          .replace(/[ \t\n\f\r]+/g, ' ')
          .replace(/^ | $/g, '');
      if (picks.includes(find(attributes, 'value')?.value ?? text())) open += ' selected';
    }
    // Sent before the script has loaded, a form with no method would put the password in a URL.
    if (name === 'form' && this.#passwords > passwords && !find(attributes, 'method'))
      open += ' method="post"';
    // A parser drops the first line break in these.
    if (/^(pre|textarea|listing)$/.test(name) && inner.startsWith('\n')) inner = `\n${inner}`;
    return `${open}>${inner}${form.close}`;
  }

  #content(spec: Spec, name: string, state: Link<unknown> | undefined, depth: number): string {
    const { elements, weight } = this;
    const text = name === 'textarea' ? textareaText(spec, state) : undefined;
    const type = find(spec.$attributes, 'type')?.value;
    const values = name === 'script' ? scriptChildren(type, spec.$children) : spec.$children;
    const markup = text === undefined ? this.children(values, depth) : escapeText(text);
    if (name === 'template') this.elements = elements;
    if (!TEXT_ONLY.test(name)) return markup;
    this.elements = elements;
    this.weight = weight;
    if (spec.$tag.namespace) return markup;
    if (name === 'script') return escapeJson(textOfMarkup(markup));
    return name === 'style' ? escapeCss(textOfMarkup(markup)) : markup;
  }
}

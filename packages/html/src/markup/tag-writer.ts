import { scriptChildren } from '../builders/safety.js';
import { find, type Link, put, type Spec, type Stamp } from '../builders/spec.js';
import { inputAttributes, picksOf, stateOf, textareaText } from './controls.js';
import { escapeAttribute, escapeCss, escapeJson, escapeText, textOfMarkup } from './escape.js';
import { attributeStart, type Form, formOf, startWith } from './forms.js';
import type { ServedStyles } from './served-styles.js';
import { isState, STYLE_MARK, type Tally, TEXT_ONLY } from './terms.js';

type Attributes = Link<string> | undefined;

/** The `type` that a parser takes: the first, in any case. */
function typeOf({ $attributes }: Spec): string | undefined {
  let type: string | undefined;
  for (let link = $attributes; link; link = link.rest)
    if (link.name.toLowerCase() === 'type') type = link.value;
  return type;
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

  /** Has these wait for the elements that are written next. */
  stamp(stamps: readonly Stamp[]): void {
    this.#stamps.push(...stamps);
  }

  /** The markup of some siblings. */
  protected abstract children(values: readonly unknown[], depth: number): string;

  /** Reads what a control is bound to. A failure is reported, and leaves the control as it is. */
  protected abstract tryState(read: () => Link<unknown> | undefined): Link<unknown> | undefined;

  /** Whether a builder has a tag that was written before, and holds just text. */
  protected isLeaf({ $tag: tag, $children: children, $extras: extras }: Spec): boolean {
    const isText = children.length === 1 && typeof children[0] === 'string';
    return isText && !extras && !this.#stamps.length && (tag as { form?: Form }).form !== undefined;
  }

  /** The markup of an element. It throws only before it has written anything. */
  protected tag(spec: Spec, depth: number): string {
    const form = formOf(spec.$tag);
    const { $attributes: attributes, $children: children, $classes: own, $look: look } = spec;
    const { language } = this;
    const ruled = look ? this.styles.take(look) : '';
    const start = own || ruled ? startWith(form, own, ruled) : form;
    this.elements++;
    this.weight += 1 + own.length + ruled.length;
    let markup: string;
    if (form.isPlain && !spec.$extras?.stamps && !this.#stamps.length) {
      markup = attributes ? this.#attributes(start.open, attributes, '') + '>' : start.whole;
      const sole = children[0];
      // Most elements hold one text.
      if (children.length === 1 && typeof sole === 'string' && form.close) {
        this.weight += sole.length;
        markup += escapeText(sole) + form.close;
      } else if (form.close) markup += this.children(children, depth) + form.close;
    } else markup = this.#special(spec, form, start.open, depth);
    if (attributes) this.language = language;
    return markup;
  }

  /** `open` with the attributes after it. `tag` is empty for one that has no state. */
  #attributes(open: string, list: Attributes, tag: string): string {
    if (!list) return open;
    const { name, value } = list;
    const before = this.#attributes(open, list.rest, tag);
    if (name === 'style') return `${before} ${STYLE_MARK}="${this.styles.takeInline(value)}"`;
    if (name === 'lang') this.language = value;
    if (!tag || !isState(tag, name)) this.weight++;
    return value
      ? before + attributeStart(name) + escapeAttribute(value) + '"'
      : `${before} ${name}`;
  }

  /** Applies each waiting stamp that takes this element. What they add is not the view's, so is not counted. */
  #stamp(name: string, attributes: Attributes): Attributes {
    const read = (wanted: string): string | undefined => find(attributes, wanted)?.value;
    const isNative = /^(button|input|select|textarea)$/.test(name) && read('type') !== 'hidden';
    const isControl =
      (isNative || (read('href') ?? read('tabindex') ?? read('contenteditable')) !== undefined) &&
      read('disabled') === undefined;
    this.#stamps = this.#stamps.filter((stamp) => {
      const added = stamp(name, read, isControl);
      for (const [key, value] of Object.entries(added ?? {})) {
        // The view's own stays, as hydration expects it. A style is neither compared nor counted.
        if (value === undefined || (key !== 'style' && read(key) !== undefined)) continue;
        if (key !== 'style') this.weight--;
        attributes = put(attributes, key, value);
      }
      return !added;
    });
    return attributes;
  }

  #special(spec: Spec, form: Form, start: string, depth: number): string {
    const name = spec.$tag.name.toLowerCase();
    const stamps = spec.$extras?.stamps;
    const state = spec.$extras && this.tryState(() => stateOf(spec));
    let attributes = name === 'input' ? inputAttributes(spec, state) : spec.$attributes;
    if (stamps) this.stamp(stamps);
    if (this.#stamps.length) attributes = this.#stamp(name, attributes);
    if (name === 'input' && /^password$/i.test(find(attributes, 'type')?.value ?? ''))
      this.#passwords++;
    const picks = this.#picks;
    if (name === 'option' && picks) attributes = put(attributes, 'selected', undefined);
    let open = this.#attributes(start, attributes, name);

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
    const values =
      name === 'script' ? scriptChildren(typeOf(spec), spec.$children) : spec.$children;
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

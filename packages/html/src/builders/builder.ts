import { advice, watchHandler } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import type { Siblings, Spot } from '../render/spot.js';
import { insertTag } from '../render/tag-spot.js';
import { checkStyle } from '../styles/style-text.js';
import type { Style } from '../styles/types.js';
import { hyphenate } from '../base/hyphenate.js';
import { checkAttributeName, checkPropertyName, holdsUrl, safeUrl } from './safety.js';
import {
  type AnyRef,
  type Bindable,
  DECORATE,
  type Extras,
  type Listener,
  mapListeners,
  type Mapper,
  mirrors,
  put,
  type Spec,
  type Tag,
} from './spec.js';
import { mapChild, View } from './view.js';

// These spell out "true" and "false", where other attributes are present or absent.
const SPELLED_OUT =
  /^(aria-|data-|draggable$|spellcheck$|contenteditable$|writingsuggestions$|preserveAlpha$)/;
const CONTROLLED: Record<string, RegExp | undefined> = {
  value: /^(input|textarea|select)$/,
  checked: /^input$/,
  indeterminate: /^input$/,
};

/** The run-time side of `TagBuilder`, whose types and documentation are in types.ts. */
export class Builder extends View implements Spec {
  // A view makes thousands of builders, so each is one object and not a record in a wrapper.
  declare $tag: Tag;
  declare $classes: string;
  declare $attributes: Spec['$attributes'];
  declare $listeners: Spec['$listeners'];
  declare $children: Spec['$children'];
  declare $look: Spec['$look'];
  declare $extras: Spec['$extras'];

  constructor(from: Spec) {
    super();
    this.$tag = from.$tag;
    this.$key = from.$key;
    this.$classes = from.$classes;
    this.$attributes = from.$attributes;
    this.$listeners = from.$listeners;
    this.$children = from.$children;
    this.$look = from.$look;
    this.$extras = from.$extras;
  }

  /** A copy that the caller may still change. */
  $copy(): this {
    return new (this.constructor as new (from: Spec) => this)(this);
  }

  /** A copy with more extras. */
  $extend(extras: Extras): this {
    const next = this.$copy();
    next.$extras = { ...this.$extras, ...extras };
    return next;
  }

  override $insert(
    siblings: Siblings,
    parent: ParentNode,
    before: Node | null,
    depth: number,
  ): Spot {
    return insertTag(this, siblings, parent, before, depth);
  }

  override key(key: unknown): this {
    const next = this.$copy();
    next.$key = key;
    return next;
  }

  add(...children: unknown[]): this {
    const next = this.$copy();
    next.$children = this.$children.length ? [...this.$children, ...children] : children;
    return next;
  }

  class(...names: (string | false | null | undefined)[]): this {
    let { $classes: classes } = this;
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (name) classes = classes ? `${classes} ${name}` : name;
    }
    if (classes === this.$classes) return this;
    const next = this.$copy();
    next.$classes = classes;
    return next;
  }

  attr(name: string, ...value: unknown[]): this {
    return attributeMethod(name).apply(this, value) as this;
  }

  aria(name: string, value: unknown): this {
    return (ariaMethods[name] ??= attributeMethod(`aria-${name}`)).call(this, value) as this;
  }

  dataset(name: string, value: unknown): this {
    const method = (dataMethods[name] ??= attributeMethod(`data-${hyphenate(name)}`));
    return method.call(this, value) as this;
  }

  prop(name: string, value: unknown): this {
    const { $tag: tag, $extras: extras } = this;
    if (Object.hasOwn(CONTROLLED, name) && CONTROLLED[name]!.test(tag.name)) {
      return this.$extend({ controlled: put(extras?.controlled, name, value) });
    }
    checkPropertyName(tag, name);
    // A custom element's `data` or `values` is its own business.
    if (value != null && holdsUrl(name) && (typeof value === 'string' || !tag.name.includes('-'))) {
      value = safeUrl(tag, name, String(value as string));
    }
    return this.$extend({ props: put(extras?.props, name, value) });
  }

  on(name: string, value: Listener): this {
    const next = this.$copy();
    next.$listeners = { name, value: watchHandler(value), rest: this.$listeners };
    return next;
  }

  onInput(handler: (text: string) => unknown): this {
    return this.on('input', (event) => handler((event.currentTarget as HTMLInputElement).value));
  }

  bind(bound: Bindable<unknown> | undefined): this {
    if (bound !== undefined && typeof bound?.set !== 'function') {
      throw fault(
        `bind: ${show(bound)} cannot be written to.`,
        advice('Give an atom, or a computed with { set }.'),
      );
    }
    return this.$extend({ bound });
  }

  style(...styles: (Style | false | null | undefined)[]): this {
    const next = this.$copy();
    for (const each of styles) if (each) next.$look = checkStyle(each).$onto(next.$look);
    return next;
  }

  part(part: string | undefined | { [DECORATE](builder: Builder): Builder }): Builder {
    return typeof part === 'object' ? part[DECORATE](this) : this.attr('part', part);
  }

  ref(ref: AnyRef): this {
    return this.$extend({ refs: [...(this.$extras?.refs ?? []), ref] });
  }

  onMount(callback: (element: Element) => unknown): this {
    return this.$extend({ onMount: [...(this.$extras?.onMount ?? []), callback] });
  }

  onRender(callback: (element: Element) => void): this {
    return this.$extend({ onRender: [...(this.$extras?.onRender ?? []), callback] });
  }

  when(condition: unknown, then: unknown, otherwise?: unknown): this {
    const branch = condition ? then : otherwise;
    if (typeof branch !== 'function') return this.add(branch);
    // Whatever the branch adds takes one position, so the children after it never shift.
    const { $children: children } = this;
    const next = (branch as (builder: this) => this)(this).$copy();
    const added = next.$children.slice(children.length);
    next.$children = [...next.$children.slice(0, children.length), added.length ? added : null];
    return next;
  }

  override map(mapper: Mapper): this {
    const next = this.$copy();
    next.$listeners = mapListeners(this.$listeners, mapper);
    next.$children = this.$children.map((child) => mapChild(child, mapper));
    return next;
  }
}

type AttributeMethod = (this: Builder, ...value: unknown[]) => Builder;

const ariaMethods = Object.create(null) as Record<string, AttributeMethod>;
const dataMethods = Object.create(null) as Record<string, AttributeMethod>;
const attributeMethods = new Map<string, AttributeMethod>();

/** The method that sets the attribute `name`. What depends on the name alone is worked out once. */
export function attributeMethod(name: string): AttributeMethod {
  let method = attributeMethods.get(name);
  if (!method) attributeMethods.set(name, (method = makeAttributeMethod(name)));
  return method;
}

function makeAttributeMethod(name: string): AttributeMethod {
  checkAttributeName(name);
  if (name === 'class')
    return function (names) {
      return this.class(names as string);
    };
  const controlledOn = Object.hasOwn(CONTROLLED, name) ? CONTROLLED[name] : undefined;
  // `xlink:href` works only in its namespace, and plain `href` does the same.
  const attribute = name.replace(/^default(?=value$|checked$)|^xlink:(?=href$)/, '');
  const spelledOut = SPELLED_OUT.test(name);
  const isUrl = holdsUrl(name);
  return function (...given) {
    const value = given.length ? given[0] : true;
    const { $tag: tag, $attributes: attributes } = this;
    if (controlledOn?.test(tag.name)) return this.prop(name, value);
    if (name === 'defaultvalue' && tag.name === 'textarea') return this.prop('defaultValue', value);
    let text: string | undefined;
    if (typeof value === 'boolean' && !spelledOut) text = value ? '' : undefined;
    else if (value != null) text = String(value as string);
    if (isUrl && text) text = safeUrl(tag, name, text);
    const isState = mirrors(tag, name);
    // An attribute forgets that it was a number, which a bound <select> has to know.
    const isNumber = name === 'value' && tag.name === 'option' && typeof value === 'number';
    const list = put(attributes, attribute, text);
    if (list === attributes && !isState) return this;
    const next =
      isState || isNumber
        ? this.prop(isState ? name : '$number', value === '' || value)
        : this.$copy();
    next.$attributes = list;
    return next;
  };
}

import type { RuntimeClass } from '@tansy/core/internal';
import type { CSSProperties, ReactNode } from 'react';
import { Slot, type SlotOwner } from './slot.js';

/** Props by name. */
export type Given = Readonly<Record<string, unknown>>;

/** What all components of one widget share. */
export interface Kind {
  readonly Class: RuntimeClass & { build(): unknown };
  /** Where it holds content: a prop, or a key of each item in a list, as `items.content`. */
  readonly paths: readonly string[];
  /** The prop that children stand for, in a widget that has none. */
  readonly text: string | undefined;
}

/** A component's props, by who takes them. */
export interface Sorted {
  /** The widget's own. */
  readonly props: Record<string, unknown>;
  /** React's nodes, by the name of their slot. */
  readonly contents: Map<string, ReactNode>;
  /** For the widget's events, by their names. */
  readonly handlers: Record<string, ((value: unknown) => void) | undefined>;
  /** For DOM events, which React hears on the host. */
  readonly listeners: Record<string, unknown>;
  /** Attributes for the widget's main element, and for its root. */
  readonly main: Record<string, string>;
  readonly root: Record<string, string>;
  readonly style: CSSProperties | undefined;
  readonly classes: unknown;
}

const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** Whether some content is React's to show. Text, builders and an icon's data are the widget's own. */
function isReact(content: unknown): boolean {
  if (isPlain(content)) return false;
  if (Array.isArray(content)) return content.some(isReact);
  return '$$typeof' in (content as object) || typeof (content as Given).then === 'function';
}

/** The keys under which an item has more items. */
const NESTED = ['items', 'children'];

/** Turns a component's props into a widget's. What has not changed stays the same, so the widget can skip it. */
export class PropSorter {
  readonly #kind: Kind;
  readonly #owner: SlotOwner;
  readonly #slots = new Map<string, Slot>();
  readonly #opened = new WeakMap<object, unknown>();

  constructor(kind: Kind, owner: SlotOwner) {
    this.#kind = kind;
    this.#owner = owner;
  }

  sort(given: Given): Sorted {
    const { props: declared = {}, events = [] } = this.#kind.Class;
    const { text } = this.#kind;
    const { style, classes } = given as Pick<Sorted, 'style' | 'classes'>;
    const sorted: Sorted = {
      props: {},
      contents: new Map(),
      handlers: {},
      listeners: {},
      main: {},
      root: {},
      style,
      classes,
    };
    for (const [key, value] of Object.entries(given)) {
      if (value === undefined) continue;
      const lower = key.toLowerCase();
      const event = /^on[A-Z]/.test(key) && key[2]!.toLowerCase() + key.slice(3);
      const name = key === 'className' ? 'class' : Object.hasOwn(declared, key) ? key : lower;
      if (key === 'children' && text) sorted.props[text] = this.#label(value, sorted);
      else if (Object.hasOwn(declared, name)) sorted.props[name] = this.#prop(name, value, sorted);
      else if (event && events.includes(event)) sorted.handlers[event] = value as never;
      else if (event) sorted.listeners[key] = value;
      else if (value === null) continue;
      else if (/^(aria-|title$|tabindex$)/.test(lower))
        sorted.main[lower] = String(value as string);
      else if (lower.startsWith('data-')) sorted.root[lower] = String(value as string);
    }
    return sorted;
  }

  /** JSX splits `Buy {count}` in two, and a label is one text. */
  #label(children: unknown, sorted: Sorted): unknown {
    const pieces = [children].flat(Infinity);
    if (!pieces.every(isPlain)) return this.#content('children', children, sorted.contents);
    return pieces.filter((piece) => typeof piece !== 'boolean').join('');
  }

  #prop(name: string, value: unknown, sorted: Sorted): unknown {
    const { paths } = this.#kind;
    if (paths.includes(name)) return this.#content(name, value, sorted.contents);
    const keys = paths.flatMap((path) =>
      path.startsWith(`${name}.`) ? path.slice(name.length + 1) : [],
    );
    if (!keys.length || !Array.isArray(value)) return value;
    const { items, contents } = this.#once(value, () => {
      const found: Sorted['contents'] = new Map();
      return { items: this.#list(name, value as Given[], keys, found), contents: found };
    });
    for (const [place, content] of contents) sorted.contents.set(place, content);
    return items;
  }

  /** The list itself, if none of its items needs a change. */
  #list(
    name: string,
    list: readonly Given[],
    keys: readonly string[],
    contents: Sorted['contents'],
  ): readonly Given[] {
    let copy: Given[] | undefined;
    for (const [index, item] of list.entries()) {
      for (const key of isPlain(item) ? [] : [...keys, ...NESTED]) {
        const old = item[key];
        if (old == null) continue;
        // By its value, a tab's content keeps its state when the tabs are reordered.
        const place = `${name}.${typeof item.value === 'string' ? `=${item.value}` : index}.${key}`;
        const isList = NESTED.includes(key) && !keys.includes(key);
        const next = !isList
          ? this.#content(place, old, contents)
          : Array.isArray(old)
            ? this.#list(place, old as Given[], keys, contents)
            : old;
        if (next !== old) (copy ??= [...list])[index] = { ...copy[index], [key]: next };
      }
    }
    return copy ?? list;
  }

  #once<Made>(source: object, make: () => Made): Made {
    if (!this.#opened.has(source)) this.#opened.set(source, make());
    return this.#opened.get(source) as Made;
  }

  #content(name: string, content: unknown, contents: Sorted['contents']): unknown {
    if (typeof content === 'function') {
      return this.#once(content, () => (...given: unknown[]) => {
        const made = (content as (...given: unknown[]) => ReactNode)(...given);
        return isReact(made) ? new Slot(this.#owner, undefined, made) : made;
      });
    }
    if (!isReact(content)) return content;
    const slot = this.#slots.get(name) ?? new Slot(this.#owner, name);
    contents.set(name, (slot.$content = content as ReactNode));
    this.#slots.set(name, slot);
    return slot;
  }
}

/** The props builder for a component's props. `hear` gets each of the widget's events, and `made` the widget. */
export function builderOf(
  { Class }: Kind,
  { props, classes }: Sorted,
  hear: (type: string, value: unknown) => void,
  made?: (widget: unknown) => void,
): unknown {
  const handlers = (Class.events ?? []).map((type) => ({
    type,
    run: (value: unknown) => hear(type, value),
  }));
  const builder = (
    Class.build() as { $with(changes: object): { classes(given: unknown): unknown } }
  ).$with({ props, handlers, made });
  return classes ? builder.classes(classes) : builder;
}

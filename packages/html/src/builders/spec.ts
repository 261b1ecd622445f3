// What a builder says, as data. It is all that render/ knows of builders.

/** Turns a message into another, or into nothing. */
export type Mapper = (message: unknown) => unknown;

/** The method by which a child that is no View, such as an Element, gives its lit-html directive. */
export const DIRECTIVE: unique symbol = Symbol();

/** The key of what a wrapper holds: a child, and perhaps a mapper for its messages. */
export const WRAPS: unique symbol = Symbol();

/** The key of the text that a directive shows as markup. */
export const MARKUP: unique symbol = /* @__PURE__ */ Symbol();

/** The method by which a named part marks and styles the builder that shows it. */
export const DECORATE: unique symbol = Symbol();

/** A value that a control can show and change, such as an atom. */
export interface Bindable<Value> {
  get(): Value;
  set(value: Value): void;
  /** What a form's reset goes back to, if not the value that the control first showed. */
  initial?(): Value;
}

/** A tag. There is one object per tag, so they compare by identity. */
export interface Tag {
  readonly name: string;
  readonly namespace?: string;
}

/** An immutable list, newest first, which a builder shares with the builders made from it. */
export interface Link<Value> {
  readonly name: string;
  readonly value: Value;
  readonly rest: Link<Value> | undefined;
}

/** A DOM event handler, which returns a message or nothing. */
export type Listener = (event: Event) => unknown;

/** Receives an element when it is made, and `undefined` when it leaves. */
export type AnyRef = ((element: Element | undefined) => void) | { current: Element | undefined };

/** An element's styles. They bring the code that puts them in the page. */
export interface Look {
  /** The text of a part's base style. */
  readonly base: string;
  /** The text of the styles given with `.style()`. */
  readonly style: string;
  /** The text of the style that a parent gave this part, which comes last. */
  readonly override: string;
  /** Keeps its rules in the stylesheet, and gives their classes. `node` is one that had no styles. */
  take(node?: Element): string;
  release(): void;
  /** Whether an element that has these styles may stand for one with `other`, unseen. */
  matches(other: Look | undefined): boolean;
}

/**
 * Gives the attributes that a server adds to a tag, in place of what a script would write after a render.
 * It sees the element that it is on, and then each one inside, until it gives some.
 */
export type Stamp = (
  tag: string,
  attribute: (name: string) => string | undefined,
  /** Whether it can take the focus. */
  isControl: boolean,
) => Readonly<Record<string, string | undefined>> | undefined;

/** What few elements have, kept apart so that plain ones cost little to copy and compare. */
export interface Extras {
  readonly props?: Link<unknown> | undefined;
  /** The state of a form control that a user can also change: `value`, `checked`… */
  readonly controlled?: Link<unknown> | undefined;
  readonly bound?: Bindable<unknown> | undefined;
  readonly refs?: readonly AnyRef[];
  readonly onMount?: readonly ((element: Element) => unknown)[];
  readonly onRender?: readonly ((element: Element) => void)[];
  readonly stamps?: readonly Stamp[];
}

/** All that a builder says about one element. */
export interface Spec {
  $tag: Tag;
  $key: unknown;
  $classes: string;
  $attributes: Link<string> | undefined;
  $listeners: Link<Listener> | undefined;
  $children: readonly unknown[];
  $look: Look | undefined;
  $extras: Extras | undefined;
}

const NO_CHILDREN: readonly unknown[] = [];

/** The spec of an element with nothing said about it. */
export function bareSpec(tag: Tag): Spec {
  return {
    $tag: tag,
    $key: undefined,
    $classes: '',
    $attributes: undefined,
    $listeners: undefined,
    $children: NO_CHILDREN,
    $look: undefined,
    $extras: undefined,
  };
}

/** A child as a possible builder. It asks no `instanceof`, which is slow enough to show in a long list. */
export function specOf(child: unknown): Partial<Spec> | null | undefined {
  return typeof child === 'object' ? child : undefined;
}

/** A child's key, if it has one. */
export function keyOf(child: unknown): unknown {
  return specOf(child)?.$key;
}

/**
 * Whether an attribute needs its property set too. Media read `muted` only when the parser makes them,
 * and an option reads `selected` only until it is picked.
 */
export function mirrors(tag: Tag, name: string): boolean {
  return name === 'muted' || (name === 'selected' && tag.name === 'option');
}

/** The entry called `name`. */
export function find<Value>(list: Link<Value> | undefined, name: string): Link<Value> | undefined {
  while (list && list.name !== name) list = list.rest;
  return list;
}

/** The list with `name` set to `value`, or without it when `value` is undefined. */
export function put<Value>(
  list: Link<Value> | undefined,
  name: string,
  value: Value | undefined,
): Link<Value> | undefined {
  const rest = find(list, name) ? without(list!, name) : list;
  return value === undefined ? rest : { name, value, rest };
}

function without<Value>(list: Link<Value>, name: string): Link<Value> | undefined {
  return list.name === name ? list.rest : { ...list, rest: without(list.rest!, name) };
}

/**
 * Calls `write` for each name that differs: with `undefined` for those gone, then for the rest in the
 * order written. Returns false if the lists are alike.
 */
export function diff<Target, Value>(
  target: Target,
  old: Link<Value> | undefined,
  list: Link<Value> | undefined,
  write: (target: Target, name: string, value: Value | undefined) => void,
): boolean {
  let a = old;
  let b = list;
  while (a !== b && a && b && a.name === b.name && a.value === b.value) {
    a = a.rest;
    b = b.rest;
  }
  if (a === b) return false;
  for (; a; a = a.rest) if (!find(list, a.name)) write(target, a.name, undefined);
  writeChanged(target, old, b, write);
  return true;
}

function writeChanged<Target, Value>(
  target: Target,
  old: Link<Value> | undefined,
  link: Link<Value> | undefined,
  write: (target: Target, name: string, value: Value) => void,
): void {
  if (!link) return;
  writeChanged(target, old, link.rest, write);
  if (!Object.is(find(old, link.name)?.value, link.value)) write(target, link.name, link.value);
}

/** The listeners, with their messages passed through `mapper`. */
export function mapListeners(
  list: Link<Listener> | undefined,
  mapper: Mapper,
): Link<Listener> | undefined {
  if (!list) return undefined;
  const value: Listener = (event) => {
    const message = list.value(event);
    return message === undefined ? undefined : mapper(message);
  };
  return { name: list.name, value, rest: mapListeners(list.rest, mapper) };
}

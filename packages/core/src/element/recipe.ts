import type { Part } from '@tansy/html';
import { mapChild, type Mapper, View } from '@tansy/html/internal';
import { isDirectiveResult, isTemplateResult } from 'lit-html/directive-helpers.js';

/** Props by name. */
export type Props = Readonly<Record<string, unknown>>;

/** A class that extends `Element`, as the runtime sees it. */
export interface RuntimeClass {
  new (): object;
  readonly props?: Readonly<Record<string, { readonly default?: unknown }>>;
  readonly events?: readonly string[];
  /** The view of a recipe, made with no Element, if the class has no state. */
  plain?(recipe: Recipe): unknown;
  readonly parts?: Readonly<Record<string, Part>>;
}

/** A parent's handler for an event of an Element, or for a DOM event on one of its parts. */
export interface Handler {
  readonly part?: string;
  readonly type: string;
  readonly run: Mapper;
}

/** All that a props builder says about an Element. */
export interface Recipe {
  readonly key?: unknown;
  readonly Class: RuntimeClass;
  /** Wraps each of a routed child's messages for its parent. */
  readonly mapper?: Mapper | undefined;
  /** What `.map()` does to the messages of content that only the Element can find in its props. */
  readonly late?: Mapper | undefined;
  /** Gets an inline Element once it is made. */
  readonly made?: ((element: unknown) => void) | undefined;
  readonly props: Props;
  readonly handlers: readonly Handler[];
  /** The text of the parent's styles, by part. */
  readonly styles?: Readonly<Record<string, string>>;
  /** The parent's class names, by part. */
  readonly classes?: Readonly<Record<string, string>>;
}

const defaults = new WeakMap<RuntimeClass, Props>();

/** Each prop that a class declares, with its default. */
export function defaultsOf(Class: RuntimeClass): Props {
  if (!defaults.has(Class)) {
    const declared = Object.entries(Class.props ?? {});
    defaults.set(Class, Object.fromEntries(declared.map(([name, prop]) => [name, prop.default])));
  }
  return defaults.get(Class)!;
}

function isMarkup(value: unknown): boolean {
  return value instanceof View || isTemplateResult(value) || isDirectiveResult(value);
}

function holdsMarkup(value: unknown): boolean {
  return isMarkup(value) || (Array.isArray(value) && value.some(isMarkup));
}

/** A prop's value, with the messages of any content in it passed through `mapper`. */
export function mapContent(name: string, value: unknown, mapper: Mapper): unknown {
  if (name === 'children' || isMarkup(value)) return mapChild(value, mapper);
  if (!Array.isArray(value) || !value.some(holdsMarkup)) return value;
  return value.map((item) => mapContent('', item, mapper));
}

/** Whether two records hold the same values. A missing name counts as `undefined`. */
export function sameValues(a: Props = {}, b: Props = {}): boolean {
  for (const name in a) if (!Object.is(a[name], b[name])) return false;
  for (const name in b) if (b[name] !== undefined && !(name in a)) return false;
  return true;
}

/** Whether an Element's parts look and listen alike under two recipes. */
export function sameParts(a: Recipe, b: Recipe): boolean {
  const listening = ({ handlers }: Recipe): string =>
    handlers.map(({ part, type }) => (part ? `${part}:${type} ` : '')).join('');
  return (
    sameValues(a.styles, b.styles) &&
    sameValues(a.classes, b.classes) &&
    listening(a) === listening(b)
  );
}

import type { MESSAGES } from '@tansy/html/internal';

/** Marks, in types alone, what an Element takes and emits. */
export declare const TYPES: unique symbol;

/** An Element, as far as types need to know it. */
export interface Typed<Msg = unknown, Props = unknown, Events = unknown> {
  // First, so that a builder given in place of an Element is told what it lacks.
  readonly [MESSAGES]?: never;
  readonly [TYPES]: { msg: Msg; props: Props; events: Events };
}

/** A class that extends `Element`. */
export type ElementClass = new () => Typed;

/** The messages that an Element takes: `MessageOf<SpinEntry>`. */
export type MessageOf<Instance extends Typed> = Instance[typeof TYPES]['msg'];

/** The props of an Element class. */
export type PropsOf<Class extends ElementClass> = InstanceType<Class>[typeof TYPES]['props'];

type OwnMethod =
  | 'add'
  | 'init'
  | 'key'
  | 'map'
  | 'on'
  | 'onPart'
  | 'styles'
  | 'then'
  | 'view'
  | 'when';

/** What the props of an Element may be: any names but those of a props builder's own methods. */
export type AnyProps = object & { readonly [Name in OwnMethod]?: never };

type Defaulted<Class> = Class extends { props: infer Declared }
  ? {
      [Name in keyof Declared]: Declared[Name] extends { default: unknown } ? Name : never;
    }[keyof Declared]
  : never;

/** The props that a user of the class has to give: those neither optional nor defaulted. */
export type RequiredProps<Class extends ElementClass, Props = PropsOf<Class>> = Exclude<
  { [Name in keyof Props]-?: {} extends Pick<Props, Name> ? never : Name }[keyof Props],
  Defaulted<Class>
>;

/**
 * How a custom element's attribute gives a prop: as text, a number, a flag, a number or else text
 * (`auto`), or one of some keywords. `content` is text or a slot, and an `object` has no attribute.
 */
export type PropKind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'auto'
  | 'content'
  | 'object'
  | readonly (string | number)[];

/** A `static props` that declares every prop: `{ min: 'number', step: { kind: 'number', default: 1 } }`. */
export type PropDeclarations<Props> = {
  readonly [Name in keyof Props]-?:
    | PropKind
    | { readonly kind: PropKind; readonly default: Props[Name] };
};

/** Has the compiler check `static props` against the props that the class declares. */
export interface CheckedDefaults<Class extends ElementClass> {
  props?: {
    readonly [Name in keyof PropsOf<Class>]?:
      | string
      | readonly unknown[]
      | { readonly kind?: string | readonly unknown[]; readonly default?: PropsOf<Class>[Name] };
  };
}

/** Some of an Element's props. `undefined` takes one back to its default. */
export type SomeProps<Props> = { [Name in keyof Props]?: Props[Name] | undefined };

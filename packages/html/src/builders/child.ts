import type { nothing, TemplateResult } from 'lit-html';

// Much here is shaped by how the compiler explains a wrong child. It picks the member of `Child`
// that has the most keys in common with it, and first spells out the whole union if any key has a
// literal type in one member and another type in the next. tests/package/mistakes.test.js pins the results.

/** Marks, in types alone, the messages that a child can send. */
export declare const SENDS: unique symbol;

/** Holds, in types alone, the error messages of a builder that cannot be shown as it is. */
export declare const MESSAGES: unique symbol;

/** Marks, in types alone, the `type` fields of those messages that are objects. */
declare const TYPE: unique symbol;

declare const WEIGHT: {
  readonly a: unique symbol;
  readonly b: unique symbol;
  readonly c: unique symbol;
  readonly d: unique symbol;
};

/** Keys to outnumber those that a builder shares with an array, such as `map`, `fill` and `sort`. */
type Weight = { readonly [Key in (typeof WEIGHT)[keyof typeof WEIGHT]]?: never };

/** Anything of Tansy's that can be shown, and that sends `Msg`. */
interface Sends<Msg> {
  readonly [SENDS]: { readonly type: Msg };
  readonly [MESSAGES]?: never;
}

// A builder of some messages has to be a builder of more. So this is no conditional type, and an
// object with no `type` gives `any`, which passes on both sides.
// oxlint-disable-next-line typescript/no-explicit-any
type TypeField<Msg> = (Msg & object & Record<string, any>)['type'];

/** What every builder is. */
export interface Sender<Msg> extends Sends<Msg>, Weight {
  readonly [TYPE]: TypeField<Msg>;
}

// In `Child` it admits nothing that `Sends` does not, and is there to be picked for the explanation.
// It has a wrong `type` found first, which takes fewer lines than comparing whole messages.
interface Takes<Msg> extends Sends<Msg>, Weight {
  readonly [TYPE]: [TypeField<Msg>] extends [never] ? unknown : TypeField<Msg>;
}

/** A builder that cannot be shown as it is. `Cause` ends the compiler's error. */
export interface Unfinished<Cause> extends Omit<Sender<never>, typeof MESSAGES> {
  readonly [MESSAGES]: Cause;
}

/** A child that can take a key or a mapper. */
export interface Renderable<Msg> extends Sender<Msg> {
  /** Gives it an identity among its siblings, in place of its position. */
  key(key: unknown): Renderable<Msg>;
  /** Turns each of its messages into another. */
  map<const Next extends Message>(mapper: (message: Msg) => Next): Renderable<Sent<Next>>;
}

// lit-html types a directive's result as `{}`. Asking for nothing that it could have, and for the
// absence of what other children have, keeps wrong messages and stray objects out.
interface LitDirective {
  // It does admit a builder that sends `any`, as one does whose child is already in error. Naming
  // the field would have TypeScript 5.9 expect that of handlers, and widen their messages.
  readonly [SENDS]?: Readonly<Record<string, Absent>>;
  readonly [MESSAGES]?: never;
  readonly view?: Absent;
  readonly length?: Absent;
  readonly then?: Absent;
}

// No value has this type. An optional `never` would be `undefined`, which is a literal type.
interface Absent {
  readonly [SENDS]: never;
}

/** What a builder can hold, and a view can return. `Msg` is what its handlers may send. */
export type Child<Msg = never> =
  | string
  | number
  | bigint
  | null
  | undefined
  | false
  | Sends<Msg>
  | Takes<Msg>
  | { view(): Child<Msg>; readonly [MESSAGES]?: never }
  | TemplateResult
  | LitDirective
  | typeof nothing
  | readonly Child<Msg>[];

declare const REFUSED: unique symbol;

// It takes all that `unknown` does. TypeScript 5.9 widens `() => 'add'` to a string unless it is
// expected to give some literal of that kind.
type AnyMessage =
  | {}
  | null
  | undefined
  | ''
  | 0
  | 0n
  | true
  | AnyMessage[]
  | { [name: string]: AnyMessage };

/** `Sends<unknown>`, as part of a constraint. See {@link AnyChild}. */
export interface AnySender extends Sends<AnyMessage>, Weight {
  readonly [REFUSED]?: never;
}

/**
 * `Child<unknown>`, as the constraint of a type parameter. The compiler goes on with the constraint
 * in place of an argument that it refused. This one then sends nothing, so no second error follows.
 */
export type AnyChild =
  | Exclude<Child, Sends<never> | { view(): unknown } | readonly unknown[]>
  | AnySender
  | { view(): AnyChild; readonly [MESSAGES]?: never }
  | readonly AnyChild[];

/** The messages that a child, or a union of children, can send. */
export type MessagesOf<Given, Depth extends unknown[] = []> =
  Given extends Sends<infer Msg>
    ? typeof REFUSED extends keyof Given
      ? never
      : Msg
    : // `Child` contains itself, so the descent has to stop somewhere.
      Depth['length'] extends 6
      ? never
      : Given extends readonly (infer Item)[]
        ? MessagesOf<Item, [...Depth, 0]>
        : Given extends { view(): infer Result }
          ? MessagesOf<Result, [...Depth, 0]>
          : never;

/**
 * What a handler may return. Naming mutable arrays and records here keeps `{ type: 'add', ids: [] }`
 * literal without making its arrays read-only. TypeScript 5.9 keeps `() => 'add'` literal only if
 * the primitives are named too.
 */
export type Message =
  | {}
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | void
  | Message[]
  | { [name: string]: Message };

/** What a handler's result sends: all but "nothing". */
export type Sent<Result> = Exclude<Result, void | undefined>;

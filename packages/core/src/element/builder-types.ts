import type { Child, Part, Style } from '@tansy/html';
import type { AnyChild, Message, MessagesOf, Sender, Sent, Unfinished } from '@tansy/html/internal';
import type { ElementClass, PropsOf, RequiredProps, TYPES } from './types.js';

type EventsOf<Class extends ElementClass> = InstanceType<Class>[typeof TYPES]['events'];
type PartsOf<Class> = Class extends { parts: infer Parts extends Record<string, Part> }
  ? keyof Parts
  : never;

interface BuilderMethods<Class extends ElementClass, Msg, Missing, Routed> {
  /** Handles one of the Element's events. The handler returns a message for the parent, or nothing. */
  on<Name extends keyof EventsOf<Class>, const Result extends Message>(
    name: Name,
    handler: (value: EventsOf<Class>[Name]) => Result,
  ): PropsBuilder<Class, Msg | Sent<Result>, Missing, Routed>;
  /** Handles a DOM event on one of the Element's parts. */
  onPart<Type extends keyof HTMLElementEventMap, const Result extends Message>(
    part: PartsOf<Class>,
    type: Type,
    handler: (event: HTMLElementEventMap[Type] & { currentTarget: HTMLElement }) => Result,
  ): PropsBuilder<Class, Msg | Sent<Result>, Missing, Routed>;
  /** Restyles parts of this one instance. These styles win over the theme's and the Element's own. */
  styles(
    styles: [PartsOf<Class>] extends [never]
      ? never
      : { [Name in PartsOf<Class>]?: Style | undefined },
  ): PropsBuilder<Class, Msg, Missing, Routed>;
  /** Gives an inline Element an identity among its siblings, in place of its position. */
  key(key: unknown): PropsBuilder<Class, Msg, Missing, Routed>;
  /** Turns each message that it gives the parent into another. */
  map<const Next extends Message>(
    mapper: (message: Msg) => Next,
  ): PropsBuilder<Class, Sent<Next>, Missing, Routed>;
  /** Applies `then` to the builder when `condition` holds. */
  when<More = never>(
    condition: unknown,
    then: (builder: PropsBuilder<Class, Msg, Missing, Routed>) => {
      readonly [TYPES]: { sends: More };
    },
  ): PropsBuilder<Class, Msg | More, Missing, Routed>;
  /** Makes the Element, held by the owner of `orders`. It ends with that owner, or on `dispose()`. */
  init(
    orders: [Missing] extends [never] ? { readonly send: (message: Msg) => void } : Lacks<Missing>,
  ): InstanceType<Class>;
  readonly [TYPES]: { sends: Msg };
}

interface ClassesMethod<Class extends ElementClass, Msg, Missing, Routed> {
  /** Adds class names to parts of this one instance, as for Tailwind or CSS modules. */
  classes(
    classes: [PartsOf<Class>] extends [never]
      ? never
      : { [Name in PartsOf<Class>]?: string | false | null | undefined },
  ): PropsBuilder<Class, Msg, Missing, Routed>;
}

interface AddMethod<Class extends ElementClass, Msg, Missing, Routed> {
  /** Appends content. Its messages go to the Element that wrote it, not to this container. */
  add<Children extends readonly AnyChild[]>(
    ...children: Children
  ): PropsBuilder<Class, Msg | MessagesOf<Children[number]>, Exclude<Missing, 'children'>, Routed>;
}

type Lacks<Missing> = `Missing the required prop: ${Missing & string}`;
type IsContent<Value> = [Value, Child] extends [Child, Value | undefined] ? true : false;

// A list of items that each hold content, such as tabs.
type HasContent<Value> = [Value] extends [readonly (infer Item)[]]
  ? 'content' extends keyof Item
    ? IsContent<Item['content' & keyof Item]>
    : false
  : false;
type WithAnyContent<Value> = Value extends readonly (infer Item)[]
  ? Omit<Item, 'content'> & { readonly content?: AnyChild }
  : never;

type PropMethods<Class extends ElementClass, Msg, Missing, Routed, Props = PropsOf<Class>> = {
  readonly [Name in keyof Props as Exclude<Name, 'children'>]-?: IsContent<Props[Name]> extends true
    ? <Given extends AnyChild>(
        content: Given,
      ) => PropsBuilder<Class, Msg | MessagesOf<Given>, Exclude<Missing, Name>, Routed>
    : HasContent<Props[Name]> extends true
      ? <Given extends WithAnyContent<Props[Name]>>(
          items: readonly Given[],
        ) => PropsBuilder<
          Class,
          Msg | MessagesOf<Given['content' & keyof Given]>,
          Exclude<Missing, Name>,
          Routed
        >
      : (
          ...value: Argument<Props[Name] | (Name extends RequiredProps<Class> ? never : undefined)>
        ) => PropsBuilder<Class, Msg, Exclude<Missing, Name>, Routed>;
};

type Argument<Value> = unknown extends Value
  ? [value: Value]
  : true extends Value
    ? [value?: Value]
    : [value: Value];

/**
 * An immutable description of an Element, with a method for each prop. Once it has its required
 * props, it can be placed in a view or made into a held child with `init`.
 */
export type PropsBuilder<
  Class extends ElementClass,
  Msg = never,
  Missing = never,
  Routed = false,
> = BuilderMethods<Class, Msg, Missing, Routed> &
  PropMethods<Class, Msg, Missing, Routed> &
  ('children' extends keyof PropsOf<Class> ? AddMethod<Class, Msg, Missing, Routed> : unknown) &
  ('classes' extends keyof PropsOf<Class> ? unknown : ClassesMethod<Class, Msg, Missing, Routed>) &
  (Routed extends true
    ? Unfinished<'Routed child needs .init(this.orders)'>
    : [Missing] extends [never]
      ? Sender<Msg>
      : Unfinished<Lacks<Missing>>);

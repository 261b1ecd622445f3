import type { TYPES } from '@tansy/core/internal';
import type { Child } from '@tansy/html';
import type { AriaAttributes, CSSProperties, DOMAttributes, ReactNode, Ref } from 'react';

interface Typed {
  readonly [TYPES]: { props: unknown; events: unknown };
}

/** What a widget's content may be in React. */
type Content = ReactNode | Child;

/** Content, or a function that gives some, with React's nodes allowed. */
type Opened<Value> = [Value] extends [((...given: infer Given) => unknown) | undefined]
  ? ((...given: Given) => Content) | undefined
  : Value | Content;

type OpenedList<List, Keys> = List extends readonly (infer Item)[]
  ? readonly OpenedItem<Item, Keys>[]
  : List;

// As a conditional type it is worked out once the rows are known, so a column's functions get their types.
type OpenedItem<Item, Keys> = Item extends unknown ? OpenedKeys<Item, Keys> : never;

type OpenedKeys<Item, Keys> = {
  [Key in keyof Item]: Key extends Keys
    ? Opened<Item[Key]>
    : Key extends 'items' | 'children'
      ? OpenedList<Item[Key], Keys>
      : Item[Key];
};

type KeysIn<Paths, Name> = Paths extends `${Name & string}.${infer Key}` ? Key : never;

/** The props that have to fit the options, and so must not widen their type. */
type Chosen<Props> = 'options' extends keyof Props ? 'value' | 'defaultValue' : never;

type OpenedProps<Props, Paths> = {
  -readonly [Name in keyof Props]: Name extends Paths
    ? Opened<Props[Name]>
    : Name extends Chosen<Props>
      ? NoInfer<Props[Name]>
      : [KeysIn<Paths, Name>] extends [never]
        ? Props[Name] | (undefined extends Props[Name] ? undefined : never)
        : OpenedList<Props[Name], KeysIn<Paths, Name>>;
};

/** `defaultValue={3}` infers `3`, and a Slider moves on from that. */
type Widened<Value> = Value extends number
  ? number
  : Value extends readonly number[]
    ? { [At in keyof Value]: number }
    : Value;

type Handlers<Events, Props = unknown> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?:
    | ((value: 'step' extends keyof Props ? Widened<Events[Name]> : Events[Name]) => void)
    | undefined;
};

type ReactSpelling = { readonly: 'readOnly'; autofocus: 'autoFocus'; autocomplete: 'autoComplete' };

type Respelled<Props> = {
  [Name in keyof Props & keyof ReactSpelling as ReactSpelling[Name]]?: Props[Name] | undefined;
};

/** What every component takes. */
interface Common<Widget>
  extends AriaAttributes, Omit<DOMAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'> {
  /** Gets the widget's main element: its native control, if it has one. */
  ref?: Ref<HTMLElement> | undefined;
  /** Gets the widget itself, for its methods. One that has no state gives `null`. */
  widgetRef?: Ref<Widget> | undefined;
  /** Class names for the widget's root. */
  className?: string | undefined;
  /** Class names for its parts, by their names. */
  classes?: Readonly<Record<string, string | false | null | undefined>> | undefined;
  /** Styles for the widget's root. */
  style?: CSSProperties | undefined;
  title?: string | undefined;
  tabIndex?: number | undefined;
}

type Optional<Props, Names> = Omit<Props, 'class' | (Names & string)> & {
  [Name in keyof Props & Names]?: Props[Name] | undefined;
};

type Own<Props, Events, Paths, Defaulted> = Optional<OpenedProps<Props, Paths>, Defaulted> &
  Respelled<Props> &
  Handlers<Events, Props>;

/**
 * The props of a widget's component. `Paths` are where it holds content, `Defaulted` the props that have
 * defaults, and `Text` the prop that its children may stand for.
 */
export type ReactProps<
  Widget extends Typed,
  Paths,
  Defaulted,
  Text,
  Props = Widget[typeof TYPES]['props'],
  Events = Widget[typeof TYPES]['events'],
> = Own<Props, Events, Paths, Defaulted | Text> &
  Omit<Common<Widget>, keyof Props | keyof Handlers<Events>> &
  ([Text] extends [never]
    ? unknown
    : {} extends Pick<Props, Text & keyof Props>
      ? { children?: ReactNode }
      : { children: ReactNode } | (Pick<Props, Text & keyof Props> & { children?: undefined }));

/** An item of the user's own type, whose children are of that type too. */
export type OwnItem<Props extends { items: readonly unknown[] }, Item> = Omit<
  Props['items'][number],
  'children'
> & { readonly children?: readonly Item[] | undefined };

/** A widget's props, with such items. */
export type WithItems<Props, Item> = Omit<Props, 'items' | 'load'> & {
  items: readonly Item[];
  load?: ((item: Item, signal: AbortSignal) => PromiseLike<readonly NoInfer<Item>[]>) | undefined;
};

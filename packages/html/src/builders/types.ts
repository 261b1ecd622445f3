import type { Style } from '../styles/types.js';
import type { AnyChild, AnySender, Message, MessagesOf, Sender, Sent } from './child.js';
import type { Ref } from './ref.js';
import type { Bindable, DECORATE } from './spec.js';
import type { AriaAttributes } from './tags.generated.js';

/** What the generated tables say about a tag. */
interface TagType {
  element: Element;
  attributes: object;
  void: boolean;
}

/** A named part of a widget, made by `defineParts`. */
export interface Part {
  /** The name that `data-part`, `.styles()` and `.onPart()` use. */
  readonly name: string;
  /** The class that marks this part of this widget, for themes and for a page's own CSS. */
  readonly className: string;
  readonly [DECORATE]: unknown;
}

/** What a native control can be bound to. A radio button or a checkbox may stand for any value. */
type BindableFor<Node> = Node extends HTMLInputElement
  ? Bindable<unknown>
  : Node extends HTMLSelectElement
    ? Bindable<string | number | null | readonly string[]>
    : Node extends HTMLTextAreaElement
      ? Bindable<string>
      : never;

/** Marks, in types alone, the events that a custom element adds. */
export declare const CUSTOM_EVENTS: unique symbol;

/** The DOM events of an element. */
type EventsOf<Node> = Node extends { readonly [CUSTOM_EVENTS]: infer Own }
  ? Own & Omit<HTMLElementEventMap, keyof Own>
  : Node extends HTMLVideoElement
    ? HTMLVideoElementEventMap
    : Node extends HTMLMediaElement
      ? HTMLMediaElementEventMap
      : Node extends SVGElement
        ? SVGElementEventMap
        : HTMLElementEventMap;

type Falsy = false | null | undefined;
type Primitive = string | number | boolean | null | undefined;
type Adds<Tag extends TagType> = Tag['void'] extends true ? never : AnyChild;
type Branch<Tag extends TagType, Msg> =
  | ((builder: TagBuilder<Tag, Msg>) => AnySender & { readonly [TAG]?: Tag })
  | Adds<Tag>;
type BranchMessages<Given> = Given extends (builder: never) => infer Result
  ? MessagesOf<Result>
  : MessagesOf<Given>;

declare const TAG: unique symbol;

/** The methods that every tag has. Each returns a new builder and leaves this one as it is. */
interface BuilderMethods<Tag extends TagType, Msg> extends Sender<Msg> {
  readonly [TAG]?: Tag;
  /** Appends children. `null`, `undefined` and `false` show nothing but keep their position. */
  add<Children extends readonly Adds<Tag>[]>(
    ...children: Children
  ): TagBuilder<Tag, Msg | MessagesOf<Children[number]>>;
  /** Adds class names. */
  class(...names: (string | Falsy)[]): TagBuilder<Tag, Msg>;
  /** Adds styles. A later one wins over an earlier one. */
  style(...styles: (Style | Falsy)[]): TagBuilder<Tag, Msg>;
  /** Marks the element as one of a widget's parts. Given text, it sets the `part` attribute. */
  part(part: Part | string | undefined): TagBuilder<Tag, Msg>;
  /** Sets any attribute by name. It refuses `on…` and `srcdoc`. */
  attr(name: string, value?: Primitive): TagBuilder<Tag, Msg>;
  /** Sets a DOM property. It refuses `innerHTML` and its like. */
  prop<Name extends keyof Tag['element']>(
    name: Name,
    value: Tag['element'][Name] | undefined,
  ): TagBuilder<Tag, Msg>;
  /** Sets an ARIA state or property: `.aria('expanded', false)`. */
  aria<Name extends keyof AriaAttributes>(
    name: Name,
    value: AriaAttributes[Name] | undefined,
  ): TagBuilder<Tag, Msg>;
  /** Sets a `data-*` attribute: `.dataset('rowId', 7)` gives `data-row-id="7"`. */
  dataset(name: string, value: Primitive): TagBuilder<Tag, Msg>;
  /** Gives the element an identity among its siblings, in place of its position. */
  key(key: unknown): TagBuilder<Tag, Msg>;
  /** Hands over the DOM element when it is made, and `undefined` when it leaves. */
  ref(
    ref: Ref<Tag['element']> | Ref<Element> | Ref | ((element: Tag['element'] | undefined) => void),
  ): TagBuilder<Tag, Msg>;
  /** Handles a DOM event. The handler returns a message, or nothing. */
  on<Type extends keyof EventsOf<Tag['element']>, const Result extends Message>(
    type: Type,
    handler: (event: EventsOf<Tag['element']>[Type] & { currentTarget: Tag['element'] }) => Result,
  ): TagBuilder<Tag, Msg | Sent<Result>>;
  /** Handles each edit of a field, given its text. */
  onInput<const Result extends Message>(
    handler: Tag['element'] extends { value: string } ? (text: string) => Result : never,
  ): TagBuilder<Tag, Msg | Sent<Result>>;
  /** Shows an atom's value in a form control, and sets the atom when the user changes the control. */
  bind(atom: BindableFor<Tag['element']> | undefined): TagBuilder<Tag, Msg>;
  /** Runs once the element is on the page. A function that it returns runs when the element leaves. */
  onMount(callback: (element: Tag['element']) => void | (() => void)): TagBuilder<Tag, Msg>;
  /** Runs after each commit that rendered the element. */
  onRender(callback: (element: Tag['element']) => void): TagBuilder<Tag, Msg>;
  /**
   * Applies a function of the builder, or adds a child, when `condition` holds. Whatever it adds
   * takes one position either way, so later children never shift.
   */
  when<Then extends Branch<Tag, Msg>, Else extends Branch<Tag, Msg> | undefined = undefined>(
    condition: unknown,
    then: Then,
    otherwise?: Else,
  ): TagBuilder<Tag, Msg | BranchMessages<Then | Else>>;
  /** Turns each message of the element and its children into another. */
  map<const Next extends Message>(mapper: (message: Msg) => Next): TagBuilder<Tag, Sent<Next>>;
}

type AttributeMethods<Tag extends TagType, Msg> = {
  readonly [Name in keyof Tag['attributes']]: true extends Tag['attributes'][Name]
    ? (value?: Tag['attributes'][Name]) => TagBuilder<Tag, Msg>
    : (value: Tag['attributes'][Name] | undefined) => TagBuilder<Tag, Msg>;
};

/** An immutable description of one element, with a method for each attribute that its tag has. */
export type TagBuilder<Tag extends TagType, Msg> = BuilderMethods<Tag, Msg> &
  AttributeMethods<Tag, Msg>;

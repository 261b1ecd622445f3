import type { StandardProperties, SvgProperties, VendorProperties } from 'csstype';
import type { Breakpoint, Span } from './breakpoints.js';

type Properties = StandardProperties<0, never> &
  SvgProperties<0, never> &
  VendorProperties<0, never> & { WebkitBoxOrient?: 'horizontal' | 'vertical' };

type Viewport = `${'' | 's' | 'l' | 'd'}v${'w' | 'h' | 'i' | 'b' | 'min' | 'max'}`;
type Container = `cq${'w' | 'h' | 'i' | 'b' | 'min' | 'max'}`;
type Font = `${'' | 'r'}${'em' | 'ex' | 'ch' | 'lh' | 'cap' | 'ic'}`;
type Other =
  | 'px'
  | 'pt'
  | 'pc'
  | 'cm'
  | 'mm'
  | 'in'
  | '%'
  | 'fr'
  | 's'
  | 'ms'
  | 'deg'
  | 'rad'
  | 'turn';

/** Text that cannot be a lone keyword: a dimension, a colour, a function or several words. */
type Compound =
  | `${number}${'' | Viewport | Container | Font | Other}`
  | `${'#' | '--' | '"' | "'"}${string}`
  | `${string}${' ' | '(' | ',' | '/'}${string}`;

/** Properties whose value may be a name that the author made up. */
type Named =
  | `${string}Name`
  | `grid${'Area' | `${'Row' | 'Column'}${'' | 'Start' | 'End'}`}`
  | `counter${string}`
  | `listStyle${'' | 'Type'}`
  | 'animation'
  | 'container'
  | 'd'
  | 'fontFamily'
  | 'page'
  | `transition${'' | 'Property'}`
  | 'viewTransitionClass'
  | 'willChange';

// csstype lets any string through beside its keywords. Dropping that is what catches a misspelling.
type Keywords<Type> = Type extends string ? ({} extends Record<Type, 0> ? never : Type) : Type;

/** A value of the CSS property `Name`. */
export type CssValue<Name extends keyof Properties> =
  | Keywords<Properties[Name]>
  | `var(${string})`
  | (Name extends Named ? string & {} : never)
  | (string extends Properties[Name] ? Compound : never)
  | (0 extends Properties[Name] ? Compound : never);

/** A value of the SVG attribute that mirrors the CSS property `Name`. */
export type Presentation<Name> = Name extends keyof Properties
  ? CssValue<Name> | (string extends Properties[Name] ? number : never)
  : string | number;

// Text known only at run time passes; text that the compiler can read has to be right.
type Unchecked<Text> = string extends Text ? Text : never;

/** A value, or one for each breakpoint. An empty place keeps the value before it. */
export type Responsive<Value> = Value | readonly (Value | null | undefined)[];

/** An animation, made by `keyframes`. */
export interface Keyframes {
  /** Its scoped name. */
  readonly name: string;
  toString(): string;
}

/** What the property takes, in words. The compiler prints them where it refuses a value. */
type Wanted<Name extends keyof Properties> = Name extends `${string}${'Duration' | 'Delay'}`
  ? 'a time with a unit, such as ms(200)'
  : Name extends 'rotate'
    ? 'an angle with a unit, such as deg(90)'
    : number extends Properties[Name]
      ? 'a number or a keyword'
      : 0 extends Properties[Name]
        ? 'a keyword, or a length with a unit, such as px(8)'
        : 'a keyword, or other CSS text';

type OneValue<Name extends keyof Properties, Text, _Wanted> =
  | CssValue<Name>
  | Unchecked<Text>
  | (Name extends `animation${'' | 'Name'}` ? Keyframes : never)
  | undefined;

type ValueAtWidth<Name extends keyof Properties, Text, Words> = OneValue<Name, Text, Words> | null;

type Given<Name extends keyof Properties, Text, Words> =
  | OneValue<Name, Text, Words>
  | readonly ValueAtWidth<Name, Text, Words>[];

type PropertyMethod<Name extends keyof Properties> = <Text extends string = never>(
  ...values: Given<Name, Text, Wanted<Name>>[]
) => Style;

type SizeMethod<Name extends keyof Properties> = <Text extends string = never>(
  inline: Given<Name, Text, Wanted<Name>>,
  block?: Given<Name, Text, Wanted<Name>>,
) => Style;

type PropertyMethods = { readonly [Name in keyof Properties]-?: PropertyMethod<Name> };

type State =
  | 'hover'
  | 'active'
  | 'focus'
  | 'focusVisible'
  | 'focusWithin'
  | 'disabled'
  | 'checked'
  | 'invalid'
  | 'visited'
  | 'empty'
  | 'firstChild'
  | 'lastChild';
type PseudoElement =
  | 'before'
  | 'after'
  | 'placeholder'
  | 'selection'
  | 'backdrop'
  | 'firstLine'
  | 'firstLetter';

type NestedMethods = { readonly [Name in State | PseudoElement]: (style: Style) => Style } & {
  readonly [Name in Span]: (breakpoint: Breakpoint, style: Style) => Style;
};

/**
 * An immutable style. Each CSS property is a method, whose arguments are joined with spaces;
 * `undefined` leaves it out, and an array gives a value per breakpoint. States such as `.hover(style)` and pseudo-elements nest a style.
 */
export interface Style extends PropertyMethods, NestedMethods {
  /** Padding at the start and the end of the line: `padding-inline`. */
  readonly paddingX: PropertyMethod<'paddingInline'>;
  /** Padding above and below: `padding-block`. */
  readonly paddingY: PropertyMethod<'paddingBlock'>;
  /** Margin at the start and the end of the line: `margin-inline`. */
  readonly marginX: PropertyMethod<'marginInline'>;
  /** Margin above and below: `margin-block`. */
  readonly marginY: PropertyMethod<'marginBlock'>;
  /** The inline size, then the block size. One value makes a square. */
  readonly size: SizeMethod<'inlineSize'>;
  /** The least inline size, then the least block size. One value is for both. */
  readonly minSize: SizeMethod<'minInlineSize'>;
  /** The greatest inline size, then the greatest block size. One value is for both. */
  readonly maxSize: SizeMethod<'maxInlineSize'>;
  /** Sets a custom property: `.variable('--gap', px(4))`. */
  variable(name: `--${string}`, ...values: (Responsive<string | number> | undefined)[]): Style;
  /** Applies `style` while the element matches `selector`: `.state('[aria-busy]', style)`. */
  state(selector: string, style: Style): Style;
  /** Applies `style` while the element does not match `selector`. */
  not(selector: string, style: Style): Style;
  /** Applies `style` while the element holds one that matches `selector`. */
  has(selector: string, style: Style): Style;
  /** Applies `style` by the element's place among its siblings: `2`, `'odd'` or `'3n + 1'`. */
  nthChild(place: number | string, style: Style): Style;
  /** Applies `style` to the children that match `selector`, which is `'*'` for all. */
  child(selector: string, style: Style): Style;
  /** Applies `style` to the next sibling, if it matches `selector`. */
  next(selector: string, style: Style): Style;
  /** Applies `style` to all later siblings that match `selector`. */
  later(selector: string, style: Style): Style;
  /** Applies `style` to other elements. `&` is this one; without it, the selector is a descendant. */
  selector(selector: string, style: Style): Style;
  /** Applies `style` while a media query matches: `.media('(width >= 40rem)', style)`. */
  media(query: string, style: Style): Style;
  /** Applies `style` while a container query matches. */
  containerQuery(query: string, style: Style): Style;
  /** Applies `style` in browsers that pass a feature query. */
  supports(query: string, style: Style): Style;
  /** Adds what a part needs in order to work, which stays when a theme drops the base styles. */
  essential(style: Style): Style;
  /** Adds other styles, which win over what came before them. */
  merge(...styles: (Style | false | null | undefined)[]): Style;
}

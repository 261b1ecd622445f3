import { advice, checkFrames, warnOfEscape } from '#dev/html';
import { fault } from '../base/fault.js';
import { hyphenate } from '../base/hyphenate.js';
import { LazyMethods } from '../base/lazy-methods.js';
import { show } from '../base/show.js';
import type { Look } from '../builders/spec.js';
import { SheetLook } from '../render/look.js';
import { Mark } from './compile.js';
import { isContained } from './contained.js';
import { type StyleValue, textOf } from './style-text.js';
import type { Keyframes, Style } from './types.js';

const STATES =
  /^(hover|active|focus(Visible|Within)?|disabled|checked|invalid|visited|empty|(first|last)Child)$/;
const PSEUDO_ELEMENTS = /^(before|after|placeholder|selection|backdrop|first(Line|Letter))$/;
const SPANS = /^(only(And(Above|Below))?|except)$/;
const COMBINATORS: Record<string, string> = { child: '>', next: '+', later: '~' };

type Value = string | number | null | undefined | Keyframes;

/** An animation as a value: its name, and the rule that has to come with it. */
export class Frames {
  constructor(
    readonly name: string,
    readonly $rule: string,
  ) {}

  toString(): string {
    return this.name;
  }
}

/** Whether text is safe to put in a rule. It may be data, so the style goes on without it. */
function accepts(what: string, text: string): boolean {
  const contained = isContained(text);
  if (!contained) warnOfEscape(what, text);
  return contained;
}

function declaration(property: string, values: readonly Value[]): string {
  const value = values.filter((each) => each != null).join(' ');
  if (!value || !accepts(`${property} value`, value)) return '';
  checkFrames(property, value, values);
  let text = `${property}:${value};`;
  // Safari has these two only with a prefix, and `safe` only from 17.6.
  if (/^(user-select|backdrop-filter)$/.test(property)) text = `-webkit-${text}${text}`;
  else if (value.startsWith('safe ')) text = `${property}:${value.slice(5)};${text}`;
  for (const each of values) if (each instanceof Frames) text += each.$rule;
  return text;
}

function media(span: string, at: string | number): string {
  if (!/^[\w-]+$/.test(String(at))) {
    throw fault(`${span}: ${show(at)} is no breakpoint.`, advice('Give a name such as "md".'));
  }
  return `@media ${Mark.breakpoint}${span} ${at}${Mark.breakpoint}`;
}

/** Only the top of a style can be essential: a nested piece means nothing without what is around it. */
function nested(style: Style): string {
  return textOf(style).replaceAll(Mark.essential, '');
}

type Method = (this: Css, ...values: never[]) => Css;

function methodFor(name: string): Method {
  const kebab = hyphenate(name);
  const method = (run: (css: Css, first: never, second: never) => Css): Method =>
    function (first, second) {
      return run(this, first, second);
    };
  if (STATES.test(name)) return method((css, style) => css.state(`:${kebab}`, style));
  if (PSEUDO_ELEMENTS.test(name)) return method((css, style) => css.selector(`&::${kebab}`, style));
  if (SPANS.test(name))
    return method((css, at, style) => css.$nest(media(name, at), '', '', style));
  if (/^(not|has|nthChild)$/.test(name)) {
    return method((css, inner, style) =>
      css.$nest(`&:where(:${kebab}(`, String(inner), '))', style),
    );
  }
  if (Object.hasOwn(COMBINATORS, name)) {
    return method((css, inner, style) =>
      css.$nest(`&${COMBINATORS[name]}:where(`, inner, ')', style),
    );
  }
  if (/^((min|max)-)?size$/.test(kebab)) {
    const along = (axis: string): string => kebab.replace('size', `${axis}-size`);
    return method((css, inline, block) =>
      css.$declare(along('inline'), [inline]).$declare(along('block'), [block ?? inline]),
    );
  }
  const [, box, axis] = /^(padding|margin)([XY])$/.exec(name) ?? [];
  const property = box ? `${box}-${axis === 'X' ? 'inline' : 'block'}` : kebab;
  return function (...values) {
    return this.$declare(property, values);
  };
}

/** The run-time side of `Style`. Nested rules follow the declarations, whichever was written first. */
class Css extends LazyMethods implements StyleValue {
  /** Kept, so that an element that is given the same style again has nothing to compare. */
  #look: Look | undefined;

  constructor(
    /** The text of the styles merged so far. */
    readonly $merged: string,
    readonly $declarations: string,
    readonly $rules: string,
  ) {
    super();
  }

  override $make(name: string): (this: Css, ...values: never[]) => Css {
    return methodFor(name);
  }

  get $text(): string {
    return this.$merged + this.$declarations + this.$rules;
  }

  $onto(look: Look | undefined): Look {
    if (look) return new SheetLook(look.base, look.style + this.$text, look.override);
    return (this.#look ??= new SheetLook('', this.$text, ''));
  }

  $add(declarations: string, rules = ''): Css {
    return new Css(this.$merged, this.$declarations + declarations, this.$rules + rules);
  }

  $declare(property: string, values: readonly (Value | readonly Value[])[]): Css {
    if (!values.some(Array.isArray)) return this.$add(declaration(property, values as Value[]));
    let text = '';
    let held: Value[] = [];
    const length = Math.max(...values.map((each) => (Array.isArray(each) ? each.length : 0)));
    for (let index = 0; index < length; index++) {
      // An empty place keeps the value of the breakpoint before it.
      held = values.map(
        (each, at) => (Array.isArray(each) ? (each[index] ?? held[at]) : each) as Value,
      );
      const own = declaration(property, held);
      text += index ? `${media('onlyAndAbove', index)}{${own}}` : own;
    }
    // Among the declarations, so that a later plain value still wins.
    return this.$add(text);
  }

  $nest(before: string, text: string, after: string, style: Style): Css {
    if (!accepts('selector or query', text)) return this;
    return this.$add('', `${before}${text}${after}{${nested(style)}}`);
  }

  essential(style: Style): Css {
    const marked = Mark.essential + nested(style) + Mark.essential;
    return new Css(this.$text + marked, '', '');
  }

  variable(name: string, ...values: string[]): Css {
    if (/^--[\w-]+$/.test(name)) return this.$declare(name, values);
    throw fault(`${show(name)} is no custom property.`, advice('Write it like "--my-name".'));
  }

  // `:where` adds no specificity, so order alone decides, and a page's one class still wins.
  state(selector: string, style: Style): Css {
    return this.$nest('&:where(', selector, ')', style);
  }

  selector(selector: string, style: Style): Css {
    return this.$nest(selector.includes('&') ? '' : '& ', selector, '', style);
  }

  media(query: string, style: Style): Css {
    return this.$nest('@media ', query, '', style);
  }

  containerQuery(query: string, style: Style): Css {
    return this.$nest('@container ', query, '', style);
  }

  supports(query: string, style: Style): Css {
    return this.$nest('@supports ', query, '', style);
  }

  merge(...styles: (Style | false | null | undefined)[]): Css {
    let text = this.$text;
    for (const style of styles) if (style) text += textOf(style);
    return new Css(text, '', '');
  }
}

/** An empty style, with a method for every CSS property: `css().padding(px(4)).hover(…)`. */
export function css(): Style {
  return new Css('', '', '') as unknown as Style;
}

/** Whether a value was made by {@link css}. */
export function isStyle(value: unknown): value is Style {
  return value instanceof Css;
}

import type { Style } from '@tansy/html';
import {
  advice,
  DIRECTIVE,
  fault,
  type Mapper,
  RecordView,
  region,
  show,
  textOf,
  watchHandler,
} from '@tansy/html/internal';
import { instanceOf } from './instance.js';
import { LiveInstance } from './live-instance.js';
import { mount } from './mount.js';
import { type Handler, mapContent, type Recipe, type RuntimeClass } from './recipe.js';

/** The run-time side of `PropsBuilder`, whose types and documentation are in types.ts. */
export class RecipeBuilder extends RecordView<Recipe> {
  override $make(name: string): unknown {
    return function (this: RecipeBuilder, ...value: unknown[]) {
      return this.$prop(name, value.length ? value[0] : true);
    };
  }

  $prop(name: string, value: unknown): this {
    return this.$with({ props: { ...this.$.props, [name]: value } });
  }

  $handle(handler: Handler): this {
    return this.$with({ handlers: [...this.$.handlers, handler] });
  }

  $checkPart(part: string): string {
    const { name, parts = {} } = this.$.Class;
    if (Object.hasOwn(parts, part)) return part;
    const known = Object.keys(parts).join(', ');
    throw fault(
      `${name} has no part ${show(part)}. Its parts: ${known || 'none'}.`,
      known ? '' : advice('Declare them in `static parts`.'),
    );
  }

  add(...children: unknown[]): this {
    const before = this.$.props.children;
    return this.$prop('children', before ? [before, children].flat() : children);
  }

  on(type: string, run: Mapper): this {
    return this.$handle({ type, run: watchHandler(run) });
  }

  onPart(part: string, type: string, run: Mapper): this {
    return this.$handle({ part: this.$checkPart(part), type, run: watchHandler(run) });
  }

  styles(given: Record<string, Style | undefined>): this {
    const styles = { ...this.$.styles };
    for (const [part, style] of Object.entries(given)) {
      if (style) styles[this.$checkPart(part)] = (styles[part] ?? '') + textOf(style);
    }
    return this.$with({ styles });
  }

  classes(given: Record<string, unknown> | undefined): this {
    // It is a prop too, for an Element that has one of this name. No widget does, and each has `class`.
    const { props = {}, parts = {} } = this.$.Class;
    const mayBeProp = !props.class || props.classes;
    const classes = { ...this.$.classes };
    for (const [part, names] of props.classes ? [] : Object.entries(given ?? {})) {
      if (!names || typeof names !== 'string' || (mayBeProp && !parts[part])) continue;
      classes[this.$checkPart(part)] = `${classes[part] ?? ''} ${names}`.trim();
    }
    return (mayBeProp ? this.$prop('classes', given) : this).$with({ classes });
  }

  when(condition: unknown, then: (builder: this) => this): this {
    return condition ? then(this) : this;
  }

  override map(mapper: Mapper): this {
    const andThen =
      (first: Mapper): Mapper =>
      (value) => {
        const message = first(value);
        return message === undefined ? undefined : mapper(message);
      };
    const props = Object.entries(this.$.props);
    return this.$with({
      mapper: this.$.mapper && andThen(this.$.mapper),
      late: this.$.late ? andThen(this.$.late) : mapper,
      handlers: this.$.handlers.map((handler) => ({ ...handler, run: andThen(handler.run) })),
      props: Object.fromEntries(
        props.map(([name, value]) => [name, mapContent(name, value, mapper)]),
      ),
    });
  }

  init(orders: object): unknown {
    const parent = orders && instanceOf(orders);
    if (!parent) {
      throw fault(
        `${this.$.Class.name}: init() got ${show(orders)}.`,
        advice("Give it the parent's this.orders."),
      );
    }
    const send = (message: unknown): unknown => parent.ended || parent.send(message);
    return new LiveInstance(this.$, { parent, inline: false, send }).construct().element;
  }

  override [DIRECTIVE](): unknown {
    return this.$.Class.plain && !this.$.mapper
      ? region(this.$.Class.plain(this.$))
      : mount(this.$);
  }
}

/** An empty props builder for an Element class. */
export function propsBuilder(Class: RuntimeClass, mapper?: Mapper): unknown {
  return new RecipeBuilder({ Class, mapper, props: {}, handlers: [] });
}

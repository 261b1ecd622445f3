import { asViewOf, foreignScope, viewing } from '@tansy/html/internal';
import { checkPlainProps } from '#dev/core';
import { Element } from './element.js';
import { INSTANCE } from './instance.js';
import type { Recipe } from './recipe.js';
import type { AnyProps } from './types.js';

/**
 * A widget with no state. Inline it costs no Element: its `view` runs as a piece of the view around
 * it, and so it may have no fields and give no orders. Held, or as a custom element, it is an Element.
 */
export abstract class PlainView<Props extends AnyProps, Events extends object = {}> extends Element<
  never,
  Props,
  Events
> {
  /** @internal */
  static plain(recipe: Recipe): unknown {
    checkPlainProps(recipe);
    const props: Record<string, unknown> = { ...recipe.props };
    for (const [name, declared] of Object.entries(recipe.Class.props ?? {})) {
      if (props[name] === undefined) props[name] = declared.default;
    }
    const host = viewing ?? foreignScope.host;
    // As much of an Instance as parts and `raise` ask for. A handler's message needs no passing on.
    const standIn = {
      name: host.name,
      ended: false,
      fail: (error: unknown) => host.fail(error),
      recipe,
      props,
      notifyParent: (type: string, value: unknown, part?: string): unknown =>
        recipe.handlers
          .filter((handler) => handler.type === type && handler.part === part)
          .map((handler) => handler.run(value))
          .find((message) => message !== undefined),
    };
    const view = Object.create(this.prototype, { [INSTANCE]: { value: standIn } }) as PlainView<{}>;
    return asViewOf(standIn, () => view.view());
  }

  /** Raises an event. Return the result from the DOM handler that calls this. */
  protected raise<Name extends keyof Events & string>(name: Name, value: Events[Name]): void {
    if (!this.orders) return this[INSTANCE].notifyParent(name, value);
    (this.orders.emit as (name: Name, value: unknown) => void)(name, value);
  }
}

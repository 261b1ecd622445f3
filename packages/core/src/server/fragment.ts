import { ServedStyles, type Stamp } from '@tansy/html/internal';
import { Element } from '../element/element.js';
import type { Recipe } from '../element/recipe.js';
import { readOptions, type ServerOptions } from './options.js';
import { type Asked, Request } from './request.js';

/** A piece of a page that another framework renders. */
export interface Fragment {
  readonly markup: string;
  /** Its CSS, in pieces that other fragments may share. */
  readonly styles: readonly string[];
  /** Those pieces that are the whole page's, such as its theme. */
  readonly pageStyles: readonly string[];
  /** For `hydrateFragment`. */
  readonly state: string;
}

/** Renders a child to text at once, as a request of its own. It waits for nothing. */
export function renderFragment(
  child: unknown,
  options: Pick<ServerOptions, 'id' | 'locale' | 'timeZone'>,
  stamps?: readonly Stamp[],
): Fragment {
  const recipe = { Class: Holder, props: { held: { child } }, handlers: [] };
  return renderRecipe(recipe, readOptions(options), stamps);
}

/** The same, for an Element as the root. It throws if the constructor does. */
export function renderRecipe(recipe: Recipe, asked: Asked, stamps?: readonly Stamp[]): Fragment {
  const request = new Request(asked);
  try {
    request.start(recipe);
    const { pass } = request.render(stamps);
    return {
      markup: pass.markup,
      styles: request.step(() => pass.styles.pieces()),
      pageStyles: request.step(() => new ServedStyles().pieces()),
      state: `${pass.elements} ${pass.weight} ${asked.locale}`,
    };
  } finally {
    request.end();
  }
}

/** In a record, the child is not taken for content, which would be wrapped. */
class Holder extends Element<never, { held: { child: never } }> {
  view(): never {
    return this.props.held.child;
  }
}

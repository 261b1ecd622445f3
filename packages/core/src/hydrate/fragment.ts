import { adoptInto, foreignScope, hold } from '@tansy/html/internal';
import { Hydration } from './hydration.js';
import { type PageState, VERSION } from './page-state.js';

/** The first render of a fragment, from the state that its server gave. */
export function fragmentHydration(container: ParentNode, id: string, state: string): Hydration {
  const [elements, weight, locale = ''] = state.split(' ');
  const section = { elements: Number(elements), weight: Number(weight) };
  const page: PageState = { v: VERSION, props: {}, locale, machine: '', sections: [section] };
  return new Hydration(id, page, section, container);
}

/**
 * Shows a child on the markup that `renderFragment` gave. A later `render([child], container)` updates it.
 * Gives what tells the views of all that the user has done, which has to be called outside any render.
 */
export function hydrateFragment(
  child: unknown,
  container: Element | ShadowRoot,
  id: string,
  state: string,
): () => void {
  const hydration = fragmentHydration(container, id, state);
  hold(() =>
    adoptInto(child, container, (place, first, end, render) =>
      hydration.adopt(place, foreignScope.host, first, end, render),
    ),
  );
  return () => hydration.finish();
}

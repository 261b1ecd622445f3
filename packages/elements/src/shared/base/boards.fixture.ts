import { instanceOf } from '@tansy/core/internal';
import { axeViolations, run, show } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { css } from 'tansy-ui/html';
import { builtInThemes, themed } from 'tansy-ui/themes';

/** What axe-core finds in a view, shown in every built-in theme, light and dark. It gets a name for each copy. */
export function violationsInThemes(view) {
  const boards = builtInThemes.flatMap((theme) =>
    ['light', 'dark'].map((scheme) =>
      themed(theme, view(`${theme.name} ${scheme}`), { scheme }).style(css().padding('8px')),
    ),
  );
  return axeViolations(show(() => boards).container);
}

export const TONES = ['neutral', 'accent', 'success', 'warning', 'danger', 'info'];

/** How many widgets a view shows, and how many Elements they cost. */
export function elementsIn(view) {
  class App extends Element {
    view = view;
  }
  const { container, element } = run(App);
  const roots = container.querySelectorAll('[data-part=root]').length;
  return { roots, elements: instanceOf(element).children.size };
}

/** The names of the parts inside an element. */
export const partsOf = (root) =>
  [...root.querySelectorAll('[data-part]')].map((part) => part.dataset.part);

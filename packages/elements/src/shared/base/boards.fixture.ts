import { axeViolations, show } from '@tansy/tools/testing';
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

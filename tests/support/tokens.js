import { bundleForNode } from './bundle.js';

/** The themes' entry point, and what tests of token files need of the others. */
export const tansy = await import(
  await bundleForNode(
    "export * from 'tansy-ui/themes'; export { css, keyframes, quoted } from 'tansy-ui/html';",
  )
);

/** A token in the standard spelling. */
export const token = ($type, $value, more) => ({ $type, $value, ...more });

/** A token in the older spelling. */
export const older = (value, type = 'color', more) => ({ value, type, ...more });

/** A colour of a theme as hex, in the light and in the dark. */
export function sides(theme, name) {
  const checks = tansy.auditTheme(theme, { all: true });
  return ['light', 'dark'].map(
    (side) =>
      checks
        .filter(({ scheme }) => scheme === side)
        .flatMap(({ foreground, background }) => [foreground, background])
        .find((each) => each.token === name).color,
  );
}

import { defineParts } from '@tansy/core';
import { css, px } from '@tansy/html';
import { family } from '../../shared/base/family.styles.js';
import { token } from '../../tokens/token.js';

const pane = css().essential(css().minSize(0).overflow('auto'));
const VERTICAL = '[data-orientation=vertical]';

/** The parts of a Splitter. */
export const splitterParts = defineParts('splitter', {
  /** Holds the two panes and the handle. Give it a height if it is vertical. */
  root: css().essential(
    css().display('flex').minSize(0).state(VERTICAL, css().flexDirection('column')),
  ),
  /** The first pane. */
  leading: pane,
  /** The second pane. */
  trailing: pane,
  /** The line between them. */
  handle: css()
    .essential(
      css()
        .position('relative')
        .flex(0, 0, px(1))
        .cursor('col-resize')
        .touchAction('pan-y pinch-zoom')
        .userSelect('none')
        // What can be grabbed is wider than what shows.
        .before(css().content('""').position('absolute').zIndex(1).inset(0, px(-5)))
        .media('(pointer: coarse)', css().before(css().inset(0, px(-12))))
        .state(
          `${VERTICAL} > *`,
          css()
            .cursor('row-resize')
            .touchAction('pan-x pinch-zoom')
            .before(css().inset(px(-5), 0))
            .media('(pointer: coarse)', css().before(css().inset(px(-12), 0))),
        ),
    )
    .backgroundColor(token.color.borderStrong)
    .media('(forced-colors: active)', css().backgroundColor('CanvasText'))
    .state(
      ':hover, :active, :focus-visible',
      css().outline(px(1), 'solid', token.color.focus).backgroundColor(token.color.focus),
    )
    .focusVisible(family('focusRing').outlineWidth(token.borderWidth.focus)),
});

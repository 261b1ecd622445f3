import { css, type Style } from '@tansy/html';

/** What a window needs of the box that scrolls. Give that box a limit to its height as well. */
export const windowScroller: Style = css().essential(
  css().position('relative').overflowY('auto').overflowAnchor('none'),
);

/** What a window needs of a row. It owns the row's block margins. */
export const windowRow: Style = css().essential(css().boxSizing('border-box'));

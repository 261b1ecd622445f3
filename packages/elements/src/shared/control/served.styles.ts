import { css, keyframes, type Style } from '@tansy/html';

/**
 * Takes on `style` at the first focus, and keeps it. Before the script has come, what a widget draws
 * cannot follow its input, and no selector says that a range or a list of files has been changed.
 */
export const sinceFocus = (style: Style): Style =>
  css()
    .animation(keyframes({ to: style }), '1ms', 'forwards')
    .not(':focus-within', css().animationPlayState('paused'));

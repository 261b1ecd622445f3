import { css, type Style } from '@tansy/html';
import { finish } from '@tansy/html/internal';

/** The box around a window's rows, which holds their margins. */
export const rowsBox: Style = finish(css().display('flow-root'));

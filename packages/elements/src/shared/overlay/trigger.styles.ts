import { css, type Style } from '@tansy/html';
import { finish } from '@tansy/html/internal';

/** A wrapper that takes no part in layout, so that what is in it sits as it would alone. */
export const boxless: Style = finish(css().essential(css().display('contents')));

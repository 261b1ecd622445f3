import { css, type Style } from '@tansy/html';

/** A wrapper that takes no part in layout, so that what is in it sits as it would alone. */
export const boxless: Style = css().essential(css().display('contents'));

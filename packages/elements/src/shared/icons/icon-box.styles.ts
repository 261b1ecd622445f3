import { css, em, percent, type Style } from '@tansy/html';

/** What a part made by `iconView` starts from: a square of the font's size, in the text's colour. */
export const iconBox: Style = css().essential(
  css()
    .display('inline-flex')
    .flex('none')
    .inlineSize(em(1))
    .blockSize(em(1))
    .verticalAlign(em(-0.125))
    .fill('currentColor')
    .selector('& > *', css().inlineSize(percent(100)).blockSize(percent(100)).objectFit('contain')),
);

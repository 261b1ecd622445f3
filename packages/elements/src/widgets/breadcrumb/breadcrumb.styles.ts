import { defineParts } from '@tansy/core';
import { css, presets } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { focusRing, typeBase } from '../../shared/base/shared.styles.js';

/** The parts of a Breadcrumb. */
export const breadcrumbParts = defineParts('breadcrumb', {
  /** The `<nav>`. */
  root: typeBase,
  /** The list. */
  list: presets
    .row()
    .flexWrap('wrap')
    .gap(token.space[1], token.space[2])
    .margin(0)
    .padding(0)
    .listStyle('none'),
  /** One place, with the separator after it. */
  item: presets.row().gap(token.space[2]).minInlineSize(0),
  /** A place's link, or its text. */
  link: presets
    .truncate()
    .borderRadius(token.radius.small)
    .color(token.color.textMuted)
    .textDecoration('none')
    .state('[href]:hover', css().color(token.color.text).textDecoration('underline'))
    .state('[aria-current]', css().color(token.color.text).fontWeight(token.fontWeight.medium))
    .focusVisible(focusRing),
  /** The arrow between places. */
  separator: iconBox.color(token.color.borderStrong).state(':dir(rtl)', css().scale('-1 1')),
});

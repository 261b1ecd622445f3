import { defineParts } from '@tansy/core';
import { calc, css, percent, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { typeBase } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';

const square = (name: keyof typeof token.controlHeight): Style =>
  css()
    .size(token.controlHeight[name])
    .fontSize(calc(token.controlHeight[name], '*', 0.39));

/** The parts of an Avatar. */
export const avatarParts = defineParts('avatar', {
  /** The circle or square, which shows the initials. */
  root: typeBase
    .merge(square('medium'), toneColors)
    .position('relative')
    .display('inline-grid')
    .placeItems('center')
    .flex('none')
    .overflow('hidden')
    .borderRadius(percent(50))
    .outline(token.borderWidth.thin, 'solid', 'transparent')
    .backgroundColor(tone.soft)
    .color(tone.text)
    .fontWeight(token.fontWeight.medium)
    .lineHeight(1)
    .verticalAlign('middle')
    .userSelect('none')
    .state('[data-size=small]', square('small'))
    .state('[data-size=large]', square('large'))
    .state('[data-shape=square]', css().borderRadius(token.radius.medium)),
  /** The picture, which covers the initials once it has loaded. */
  image: css()
    .essential(
      css()
        .position('absolute')
        .inset(0)
        // With a size of its own, one that is broken would show a sign until the script has come.
        .minSize(percent(100))
        .maxSize(percent(100))
        .objectFit('cover')
        .not('[data-loaded], [data-served]', css().opacity(0)),
    )
    .not('[data-served]', css().backgroundColor('inherit')),
});

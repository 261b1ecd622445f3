import { defineParts } from '@tansy/core';
import { css, keyframes, percent } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { typeBase, withMotion } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';

const slide = keyframes({
  from: css().insetInlineStart(percent(-40)),
  to: css().insetInlineStart(percent(100)),
});

/** The parts of a ProgressBar. */
export const progressBarParts = defineParts('progress-bar', {
  /** Holds the label, the value and the track. */
  root: typeBase
    .position('relative')
    .display('grid')
    .gridTemplateColumns('minmax(0, 1fr) auto')
    .columnGap(token.space[3])
    .inlineSize(percent(100))
    .merge(toneColors),
  /** The label. */
  label: css()
    .overflowWrap('anywhere')
    .marginBlockEnd(token.space[1])
    .fontWeight(token.fontWeight.medium),
  /** The value, as text. */
  value: css().color(token.color.textMuted).fontVariantNumeric('tabular-nums'),
  /** The whole length. */
  track: css()
    .position('relative')
    .gridColumn('1 / -1')
    .boxSizing('border-box')
    .blockSize(token.space[2])
    .overflow('hidden')
    .borderRadius(token.radius.full)
    .backgroundColor(token.color.neutralSoftHover)
    .state('[data-size=small] > *', css().blockSize(token.space[1]))
    .state('[data-size=large] > *', css().blockSize(token.space[3]))
    .media('(forced-colors: active)', css().border(token.borderWidth.thin, 'solid')),
  /** The length that is done. */
  fill: css()
    .position('absolute')
    .insetBlock(0)
    .borderRadius('inherit')
    .backgroundColor(tone.solid)
    .media('(forced-colors: active)', css().backgroundColor('Highlight'))
    .merge(withMotion(css().transition('inline-size', token.motion.normal, token.motion.easing)))
    .state(
      '[data-indeterminate]',
      css()
        .insetInlineStart(percent(30))
        .inlineSize(percent(40))
        .merge(withMotion(css().animation(slide, '1.4s', 'ease-in-out', 'infinite'))),
    ),
});

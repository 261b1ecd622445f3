import { defineParts } from '@tansy/core';
import { css, em, percent, px, rem, type Style } from '@tansy/html';
import { forced } from '../../shared/toggles/choosing.styles.js';
import { fieldStyles } from '../../shared/control/field.styles.js';
import { token } from '../../tokens/token.js';
import { evenLength } from '../../shared/base/even-length.js';
import { focusRing } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';
import { sinceFocus } from '../../shared/control/served.styles.js';

const { color, space } = token;
const FROM = 'var(--tansy-slider-from)';
const TO = 'var(--tansy-slider-to)';
const THUMB = 'var(--_thumb)';
const HALF = `calc(${THUMB} / 2)`;
const BACK = `calc(${THUMB} / -2)`;

// Before the script has come, the native thumbs take the place of all that shows the value.
const takeOver = sinceFocus(css().variable('--_drawn', 'hidden').variable('--_native', 1));
const DRAWN = 'var(--_drawn)';
const grabbed = css().pointerEvents('auto');

// A vertical track is a horizontal one in another writing mode, whose lines run upwards.
const upright = (style: Style): Style =>
  css().state('.tansy-slider__control[data-orientation=vertical] *', style);

/** The parts of a Slider. */
export const sliderParts = /* @__PURE__ */ defineParts('slider', {
  ...fieldStyles,
  /** Holds the label, the control and its messages. */
  root: fieldStyles.root
    .state('[data-orientation=vertical]', css().inlineSize('fit-content'))
    .essential(css().has('[data-served]', takeOver)),
  /** Holds the label and the value. */
  header: css()
    .display('flex')
    .columnGap(space[3])
    .state('[data-orientation=vertical] > *', css().flexDirection('column')),
  /** The formatted value. */
  value: css()
    .marginInlineStart('auto')
    .color(color.textMuted)
    .fontVariantNumeric('tabular-nums')
    .unicodeBidi('plaintext')
    .visibility(DRAWN)
    .state(
      '[data-orientation=vertical] > * > *',
      css().marginInlineStart(0).marginBlockEnd(space[2]),
    ),
  /** The area that takes presses, around the track and the marks. */
  control: css()
    .cursor('pointer')
    .has('input[readonly]', css().cursor('default'))
    .has('input:disabled', css().cursor('default').opacity(token.opacity.disabled))
    .essential(
      evenLength('--_thumb', '1.3em')
        .boxSizing('border-box')
        .display('flex')
        .flexDirection('column')
        .paddingInline(HALF)
        .paddingBlock(em(0.7))
        .touchAction('pan-y pinch-zoom')
        .userSelect('none')
        .state(
          '[data-orientation=vertical]',
          css()
            .writingMode('vertical-lr')
            .direction('rtl')
            .alignSelf('start')
            .inlineSize(rem(10))
            .touchAction('pan-x pinch-zoom'),
        ),
    ),
  /** The line that the thumbs run along. */
  track: css()
    .borderRadius(token.radius.full)
    .backgroundColor(color.neutralSoftHover)
    .boxShadow(`inset 0 0 0 ${token.borderWidth.thin} ${color.borderStrong}`)
    .merge(
      forced(
        css()
          .forcedColorAdjust('none')
          .backgroundColor('Canvas')
          .boxShadow('inset 0 0 0 1px CanvasText'),
      ),
    )
    .essential(
      css()
        .position('relative')
        .blockSize(px(6))
        .has('[data-served]', css().containerType('inline-size')),
    ),
  /** The stretch of the track up to the thumb, or between the two. */
  fill: css()
    .borderRadius('inherit')
    .backgroundColor(color.accent)
    .has('~ * [readonly]', css().backgroundColor(color.borderStrong))
    .has('~ * [aria-invalid=true]', css().backgroundColor(color.danger))
    .merge(forced(css().backgroundColor('Highlight')))
    .essential(
      css()
        .position('absolute')
        .insetBlock(0)
        .insetInlineStart(FROM)
        .inlineSize(`calc(${TO} - ${FROM})`)
        .visibility(DRAWN),
    ),
  /** A thumb. It has `data-dragging` while it is held. */
  thumb: css()
    .border(token.borderWidth.focus, 'solid', color.accent)
    .borderRadius(token.radius.full)
    .backgroundColor(color.surface)
    .boxShadow(token.shadow.small)
    .state('[data-dragging]', css().backgroundColor(color.accentSoftHover))
    .has('[readonly]', css().borderColor(color.borderStrong))
    .has('[aria-invalid=true]', css().borderColor(color.danger))
    .has(':focus', css().zIndex(1))
    .merge(family('ringAround'))
    .has(':focus-visible', focusRing)
    .merge(
      forced(css().borderColor('CanvasText').backgroundColor('Canvas').outlineColor('Highlight')),
    )
    .essential(
      css()
        .position('absolute')
        .boxSizing('border-box')
        .insetInlineStart(FROM)
        .insetBlockStart(percent(50))
        .inlineSize(THUMB)
        .blockSize(THUMB)
        .marginInlineStart(BACK)
        .marginBlockStart(BACK)
        .visibility(DRAWN),
    ),
  /** A thumb's native range input, which is unseen. It has `data-served` before the script has come. */
  input: css().essential(
    css()
      .position('absolute')
      .inset(0)
      .inlineSize(percent(100))
      .blockSize(percent(100))
      .margin(0)
      .opacity(0)
      .pointerEvents('none')
      .state(
        '[data-served]',
        css()
          .appearance('none')
          .visibility('visible')
          .opacity('var(--_native, 0)')
          .insetInlineStart('calc(var(--_from) * 100cqi)')
          .inlineSize('calc((var(--_to) - var(--_from)) * 100cqi + 100%)')
          .background('none')
          .font('inherit')
          .accentColor(color.accent)
          // Two overlap, and so take a press only on their thumbs.
          .state('[data-served="1"]', grabbed)
          .selector('&::-webkit-slider-thumb', grabbed)
          .selector('&::-moz-range-thumb', grabbed),
      ),
  ),
  /** Holds the marks. */
  marks: css().essential(css().display('grid').marginBlockStart(em(0.55))),
  /** One mark. Its `::before` is the tick. */
  mark: css()
    .before(
      css()
        .content('""')
        .blockSize(px(4))
        .borderInlineStart(token.borderWidth.thin, 'solid', color.borderStrong),
    )
    .essential(
      css()
        .gridArea('1 / 1')
        .display('flex')
        .flexDirection('column')
        .alignItems('center')
        .inlineSize(0)
        .marginInlineStart(FROM),
    ),
  /** A mark's label. */
  markLabel: css()
    .color(color.textMuted)
    .fontSize(token.fontSize[1])
    .whiteSpace('nowrap')
    .unicodeBidi('plaintext')
    // The labels at the ends stay inside the field.
    .state('[data-edge=start] > *', css().alignSelf('flex-start').marginInlineStart(BACK))
    .state('[data-edge=end] > *', css().alignSelf('flex-end').marginInlineEnd(BACK))
    .merge(upright(css().writingMode('horizontal-tb').alignSelf('center').marginInline(space[1]))),
});

import { calc, css, keyframes, type Keyframes, percent, px, rem, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { headingType, focusRing, typeBase, withMotion } from '../base/shared.styles.js';
import { raisedBox } from './raised.styles.js';
import { family } from '../base/family.styles.js';

const inset = token.space[5];
const withinScreen = calc(percent(100), '-', token.space[6]);

/** Plays an animation as a modal opens. */
export const appear = (frames: Keyframes): Style =>
  css().animation(frames, token.motion.normal, token.motion.easing);

/** The parts that a Dialog and a Drawer share. */
export const modalStyles = {
  /** The `<dialog>`. Style what is behind it with `.backdrop()`. */
  root: typeBase
    .gridTemplate('auto auto minmax(0, 1fr) auto / minmax(0, 1fr) auto')
    .inlineSize(rem(30))
    .maxInlineSize(withinScreen)
    .maxBlockSize(withinScreen)
    .margin('auto')
    .padding(0)
    .overflow('hidden')
    .merge(raisedBox, family('surface'))
    .state('[open]', css().display('grid'))
    // As a server sends it.
    .state(
      '[open]:not(:modal)',
      css()
        .position('fixed')
        .inset(0)
        .zIndex(1000)
        .outline('100vmax', 'solid', token.color.backdrop),
    )
    .state('[data-size=small]', css().inlineSize(rem(24)))
    .state('[data-size=large]', css().inlineSize(rem(44)))
    .backdrop(css().backgroundColor(token.color.backdrop))
    .merge(
      withMotion(
        css().state(
          '[open]',
          appear(keyframes({ from: css().opacity(0).scale(0.97) })).backdrop(
            appear(keyframes({ from: css().opacity(0) })),
          ),
        ),
      ),
    ),
  /** The heading, which names the dialog. */
  heading: headingType()
    .gridArea('1 / 1')
    .margin(0)
    .paddingBlock(inset, token.space[2])
    .paddingInline(inset, token.space[2])
    .color('inherit')
    .fontSize(token.fontSize[5])
    .fontWeight(token.fontWeight.bold)
    .lineHeight(token.lineHeight.tight)
    .textWrap('balance')
    .overflowWrap('anywhere'),
  /** The line under the heading. */
  subheading: css()
    .gridArea('2 / 1 / 3 / 3')
    .margin(calc(token.space[1], '* -1'), inset, token.space[3])
    .color(token.color.textMuted),
  /** The box around the content, which scrolls when that is long. It has `data-long` if it opened so. */
  body: css()
    .gridArea('3 / 1 / 4 / 3')
    // The space at the top is room for a first control's focus ring.
    .padding(token.space[1], inset, inset)
    .scrollPaddingBlock(token.space[2])
    .overflow('auto')
    .overscrollBehavior('contain')
    .scrollbarWidth('thin')
    .scrollbarColor(`${token.color.textMuted} transparent`)
    .overflowWrap('break-word')
    .state(
      '[data-long]',
      css()
        .marginBlockStart(token.space[2])
        .paddingBlockStart(token.space[4])
        .borderBlockStart(token.borderWidth.thin, 'solid', token.color.border),
    )
    .focusVisible(focusRing.outlineOffset(px(-3)).borderRadius(token.radius.surface))
    .selector('& > :where(:first-child)', css().marginBlockStart(0))
    .selector('& > :where(:last-child)', css().marginBlockEnd(0)),
  /** The row at the foot. */
  footer: css()
    .gridArea('4 / 1 / 5 / 3')
    .display('flex')
    .flexWrap('wrap')
    .justifyContent('end')
    .gap(token.space[2])
    .padding(0, inset, inset)
    .state(
      '[data-long] + *',
      css()
        .paddingY(token.space[4])
        .borderBlockStart(token.borderWidth.thin, 'solid', token.color.border),
    ),
  /** The close button. */
  close: family('iconButton')
    .gridArea('1 / 2')
    .boxSizing('border-box')
    .display('grid')
    .placeItems('center')
    .inlineSize(token.controlHeight.small)
    .blockSize(token.controlHeight.small)
    // Level with the heading's first line.
    .marginBlock(
      `calc(${inset} + (${token.fontSize[5]} * ${token.lineHeight.tight} - ${token.controlHeight.small}) / 2)`,
      0,
    )
    .marginInline(0, calc(inset, '-', token.space[1]))
    .padding(0)
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(token.radius.control)
    .backgroundColor('transparent')
    .color(token.color.textMuted)
    .fontSize(token.fontSize[4])
    .cursor('pointer')
    .hover(css().backgroundColor(token.color.neutralSoftHover).color(token.color.text))
    .focusVisible(focusRing),
};

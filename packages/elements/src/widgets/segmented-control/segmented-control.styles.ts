import { defineParts } from '@tansy/core';
import { css, em, px } from '@tansy/html';
import { coveringInput, forced, groupStyles } from '../../shared/toggles/choosing.styles.js';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import { controlSizes, focusRing, withMotion } from '../../shared/base/shared.styles.js';
import { family } from '../../shared/base/family.styles.js';

const { color } = token;

/** The parts of a SegmentedControl. */
export const segmentedControlParts = /* @__PURE__ */ defineParts('segmented-control', {
  ...groupStyles,
  /** The track that holds the segments. */
  group: controlSizes()
    .boxSizing('border-box')
    .display('flex')
    .flexWrap('wrap')
    .alignSelf('start')
    .padding(px(2))
    .borderRadius(token.radius.control)
    .backgroundColor(color.neutralSoft)
    .state(
      '[aria-invalid=true]',
      css().boxShadow(`0 0 0 ${token.borderWidth.thin} ${color.danger}`),
    ),
  /** One segment. */
  option: css()
    .position('relative')
    .boxSizing('border-box')
    .display('flex')
    .alignItems('center')
    .justifyContent('center')
    .gap(em(0.4))
    .flex('auto')
    .margin(0)
    .paddingInline(em(0.9))
    .state('[data-label-hidden]', css().paddingInline(em(0.55)))
    .border(token.borderWidth.thin, 'solid', 'transparent')
    .borderRadius(`max(0px, ${token.radius.control} - 2px)`)
    .color(color.textMuted)
    .fontWeight(token.fontWeight.medium)
    .userSelect('none')
    .media('(hover: hover)', css().has(':enabled:not([readonly]):hover', css().color(color.text)))
    .has(
      ':checked',
      css()
        .borderColor(color.borderStrong)
        .backgroundColor(color.surface)
        .color(color.text)
        .boxShadow(token.shadow.small),
    )
    .merge(family('ringAround'))
    .has(':focus-visible', focusRing.outlineOffset(px(0)).zIndex(1))
    .has(':disabled', css().opacity(token.opacity.disabled))
    .merge(
      withMotion(css().transition(`background-color ${token.motion.fast}`, token.motion.easing)),
      forced(
        css()
          .has(
            ':checked',
            css()
              .forcedColorAdjust('none')
              .backgroundColor('Highlight')
              .color('HighlightText')
              .outlineColor('CanvasText'),
          )
          .has(':disabled:not(:checked)', css().opacity(1).color('GrayText')),
      ),
    ),
  /** A segment's native radio button, which covers it unseen. */
  input: coveringInput,
  /** A segment's label. */
  optionLabel: css().essential(css().state('[data-label-hidden] > *', visuallyHidden)),
  /** A segment's icon. */
  optionIcon: iconBox.order(-1).fontSize(em(8 / 7)),
  /** A segment's hint, which only assistive technology gets. */
  optionHint: css().essential(visuallyHidden),
});

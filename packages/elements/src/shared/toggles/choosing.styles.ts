import { css, type Style } from '@tansy/html';
import { fieldStyles } from '../control/field.styles.js';
import { token } from '../../tokens/token.js';
import { evenLength } from '../base/even-length.js';
import { focusRing, withMotion } from '../base/shared.styles.js';
import { family } from '../base/family.styles.js';

const { color, space } = token;

/** Applies `style` in forced colours. */
export const forced = (style: Style): Style => css().media('(forced-colors: active)', style);

/** The side of a checkbox, which `markLook` sets. */
export const MARK_SIZE = 'var(--_mark)';

/**
 * What a checkbox, a radio button and a switch have in common. `on` is the selector for being filled.
 * Its `::before` is the glyph, in the current colour.
 */
export function markLook(on: string): Style {
  return evenLength('--_mark', '1.15em')
    .merge(family('toggle'))
    .appearance('none')
    .boxSizing('border-box')
    .display('inline-grid')
    .placeContent('center')
    .flex('none')
    .font('inherit')
    .inlineSize(MARK_SIZE)
    .blockSize(MARK_SIZE)
    .margin(0)
    .padding(0)
    .verticalAlign('middle')
    .border(token.borderWidth.control, 'solid', color.borderStrong)
    .backgroundColor(color.field)
    .color(color.onAccent)
    .cursor('pointer')
    .before(css().content('""').boxSizing('border-box'))
    .state(
      ':enabled:not([readonly])',
      css().media(
        '(hover: hover)',
        css().state(`:hover:not(${on})`, css().borderColor(color.text)),
      ),
    )
    .state(on, css().borderColor(color.accent).backgroundColor(color.accent))
    .state(
      '[readonly]',
      css()
        .cursor('default')
        .borderColor(color.borderStrong)
        .backgroundColor(color.sunken)
        .color(color.text),
    )
    .state('[aria-invalid=true], [aria-invalid=true] *', css().borderColor(color.danger))
    .focusVisible(focusRing)
    .state(':disabled, [data-disabled]', css().cursor('default').opacity(token.opacity.disabled))
    .merge(
      withMotion(css().transition(`background-color ${token.motion.fast}`, token.motion.easing)),
      forced(
        css()
          .forcedColorAdjust('none')
          .borderColor('CanvasText')
          .outlineColor('Highlight')
          .backgroundColor('Canvas')
          .color('CanvasText')
          .state(on, css().backgroundColor('Highlight').color('HighlightText'))
          .state(
            ':disabled, [data-disabled]',
            css().opacity(1).borderColor('GrayText').backgroundColor('Canvas').color('GrayText'),
          ),
      ),
    );
}

/** Centres a mark on the first line of the text beside it. */
export const onFirstLine: Style = css().marginBlock(`calc((1lh - ${MARK_SIZE}) / 2)`);

// Padding, so that the gap beside the input takes presses too.
const beside = css().marginBlockStart(0).not('[data-hidden]', css().paddingInlineStart(space[2]));

/** The parts around a checkbox or a switch. */
export const toggleStyles = {
  /** Holds the input and its text. */
  root: fieldStyles.root.flexDirection('row').alignItems('start').inlineSize('fit-content'),
  /** Holds the label and the messages. */
  text: css().display('flex').flexDirection('column').minInlineSize(0),
  /** The label. */
  label: fieldStyles.label.merge(beside).marginBlockEnd(0).fontWeight(token.fontWeight.regular),
  /** The help below the label. */
  hint: fieldStyles.hint.merge(beside),
  /** The message that says what is wrong. */
  error: fieldStyles.error.merge(beside),
};

/** The parts around any group of choices. */
export const groupStyles = {
  ...fieldStyles,
  /** Holds the label, the group and its messages. */
  root: fieldStyles.root
    .inlineSize('fit-content')
    // One disabled option does not dim the rest.
    .state(':has(input:enabled)', css().color(color.text)),
};

/** The parts of a list of checkboxes or radio buttons, but for the input. */
export const listStyles = {
  ...groupStyles,
  /** Holds the options. */
  group: css()
    .display('flex')
    .flexDirection('column')
    .alignItems('start')
    .columnGap(space[5])
    .state('[data-orientation=horizontal]', css().flexDirection('row').flexWrap('wrap')),
  /** One option: its input, label and hint. */
  option: css()
    .display('grid')
    .gridTemplateColumns('auto 1fr')
    .alignItems('start')
    .columnGap(space[2])
    .margin(0)
    // The least that WCAG 2.2 allows between targets, which a compact theme would go under.
    .boxSizing('border-box')
    .minBlockSize('24px')
    .paddingBlock(space[1])
    .media('(pointer: coarse)', css().paddingBlock(space[2]))
    .has('input:disabled', css().color(color.textMuted)),
  /** An option's label. */
  optionLabel: css(),
  /** An option's hint. */
  optionHint: css().gridColumn('2').fontSize(token.fontSize[2]).color(color.textMuted),
};

/** An unseen input that covers its option, so that it takes presses and can be found by touch. */
export const coveringInput: Style = css()
  .appearance('none')
  .position('absolute')
  .inset(0)
  .inlineSize('100%')
  .blockSize('100%')
  .margin(0)
  .opacity(0)
  .cursor('pointer')
  .state(':disabled, [readonly]', css().cursor('default'));

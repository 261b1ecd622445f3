import { defineParts } from '@tansy/core';
import { css, em, percent, type Style } from '@tansy/html';
import { iconBox } from '../../shared/icons/icon-box.styles.js';
import { token } from '../../tokens/token.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import { focusRing, typeBase, withMotion } from '../../shared/base/shared.styles.js';
import { tone } from '../../tokens/tone.js';
import { toneColors } from '../../shared/base/tone.styles.js';
import { family } from '../../shared/base/family.styles.js';

// A link has no `href` when it is disabled, or when its URL was refused.
const DISABLED = ':disabled, a:not([href])';
const READY = `:not(${DISABLED}, [aria-busy])`;

function size(name: keyof typeof token.controlHeight, text: 2 | 3 | 4, pad: 2 | 3 | 4): Style {
  return css()
    .blockSize(token.controlHeight[name])
    .paddingInline(`calc(${token.space[pad]} + ${token.space[1]} / 2)`)
    .fontSize(token.fontSize[text])
    .state('[data-label-hidden]', css().inlineSize(token.controlHeight[name]).paddingInline(0));
}

function fills(rest: string, hovered: string, pressed: string): Style {
  return css()
    .backgroundColor(rest)
    .media('(hover: hover)', css().state(`${READY}:hover`, css().backgroundColor(hovered)))
    .state(`${READY}:active`, css().backgroundColor(pressed));
}

const mix = (color: string, share: number, other: string): string =>
  `color-mix(in srgb, ${color} ${share}%, ${other})`;

const solid = fills(tone.solid, tone.solidHover, mix(tone.solidHover, 90, 'black'))
  .color(tone.onSolid)
  .boxShadow(token.shadow.small);
const soft = fills(tone.soft, tone.softHover, mix(tone.softHover, 94, tone.text));
const ghost = fills('transparent', tone.soft, tone.softHover);
const outline = ghost.borderColor(mix(tone.text, 45, 'transparent'));

// Unlike `visibility`, this keeps the button's name as well as its width.
const hiddenWhileBusy = css().state('[aria-busy] > [data-part]', css().opacity(0));
const glyph = iconBox.fontSize(em(8 / 7));

/** The parts of a Button. */
export const buttonParts = defineParts('button', {
  /** The `<button>`, or the `<a>` of a link. */
  root: typeBase
    .merge(family('button'))
    .letterSpacing(token.letterSpacing.control)
    .position('relative')
    .display('inline-flex')
    .flex('none')
    .alignItems('center')
    .justifyContent('center')
    .gap(token.space[2])
    .maxInlineSize(percent(100))
    .margin(0)
    .paddingBlock(0)
    // Forced colours turn a transparent border into the button's edge.
    .border(token.borderWidth.control, 'solid', 'transparent')
    .borderRadius(token.radius.control)
    .color(tone.text)
    .fontWeight(token.fontWeight.medium)
    .textDecoration('none')
    .whiteSpace('nowrap')
    .verticalAlign('middle')
    .cursor('pointer')
    .userSelect('none')
    .touchAction('manipulation')
    .state('[data-size=small]', size('small', 2, 2).gap(`calc(${token.space[1]} * 1.5)`))
    .state('[data-size=medium]', size('medium', 3, 3))
    .state('[data-size=large]', size('large', 4, 4))
    .state('[data-variant=solid]', solid)
    .state('[data-variant=soft]', soft)
    .state('[data-variant=outline]', outline)
    .state('[data-variant=ghost]', ghost)
    .state('[aria-busy]', css().cursor('progress'))
    .state(
      DISABLED,
      css()
        .opacity(token.opacity.disabled)
        .boxShadow('none')
        .cursor('not-allowed')
        .media('(forced-colors: active)', css().color('GrayText').opacity(1)),
    )
    .focusVisible(focusRing)
    .merge(
      toneColors,
      withMotion(css().transition('background-color', token.motion.fast, token.motion.easing)),
    ),
  /** The icon before the label. */
  icon: glyph.merge(hiddenWhileBusy),
  /** The text. */
  label: css()
    .overflow('hidden')
    .textOverflow('ellipsis')
    .essential(css().state('[data-label-hidden] > *', visuallyHidden))
    .merge(hiddenWhileBusy),
  /** What follows the label. */
  trailing: css().display('inline-flex').flex('none').alignItems('center').merge(hiddenWhileBusy),
  /** The ring that turns while it is loading. */
  spinner: glyph.position('absolute').inset(0).margin('auto'),
});

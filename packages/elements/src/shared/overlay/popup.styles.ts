import { css, keyframes, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { typeBase, withMotion } from '../base/shared.styles.js';
import { raisedBox } from './raised.styles.js';
import { family } from '../base/family.styles.js';

/**
 * What `openPopup` needs of its element. It also sets `--_anchor-width` there, and `data-side`.
 * The offsets are physical, as are the measurements that replace them.
 */
const popupBase: Style = css().essential(
  css()
    .boxSizing('border-box')
    .position('fixed')
    .inset(0, 'auto', 'auto', 0)
    .inlineSize('max-content')
    .maxInlineSize('var(--_room-x)')
    .maxBlockSize('var(--_room-y)')
    .margin(0)
    .overflow('auto')
    .overscrollBehavior('contain'),
);

/** A raised box that is placed beside something. */
export const popupBox: Style = typeBase.merge(
  popupBase.padding(token.space[1]).scrollbarWidth('thin'),
  raisedBox.borderRadius(token.radius.popup),
  withMotion(
    css().animation(keyframes({ from: css().opacity(0) }), token.motion.fast, token.motion.easing),
  ),
);

/** The raised box of a list, a menu or a calendar. */
export const popupSurface: Style = popupBox.merge(family('popup'));

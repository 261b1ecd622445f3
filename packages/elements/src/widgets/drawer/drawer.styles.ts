import { defineParts } from '@tansy/core';
import { calc, css, keyframes, percent, rem, type Style } from '@tansy/html';
import { token } from '../../tokens/token.js';
import { withMotion } from '../../shared/base/shared.styles.js';
import { appear, modalStyles } from '../../shared/overlay/modal.styles.js';

const thickness = (length: string): Style => css().variable('--_thickness', length);
const slide = (from: string): Style =>
  withMotion(css().state('[open]', appear(keyframes({ from: css().translate(from) }))));
// Some of the backdrop stays, so that there is something to press.
const most = calc(percent(100), '-', token.space[7]);
const upright = css()
  .size('var(--_thickness)', percent(100))
  .maxSize(most, 'none')
  .borderBlockWidth(0);
const lying = css()
  .size(percent(100), 'fit-content')
  .maxSize('none', `min(var(--_thickness), ${most})`)
  .borderInlineWidth(0);
const side = (ltr: string, rtl: string): Style =>
  upright.merge(slide(ltr)).state(':dir(rtl)', slide(rtl));

/** The parts of a Drawer. */
export const drawerParts = defineParts('drawer', {
  ...modalStyles,
  /** The `<dialog>`, with its `data-side`. Style what is behind it with `.backdrop()`. */
  root: modalStyles.root.merge(
    thickness(rem(26))
      .borderRadius(0)
      .state('[data-size=small]', thickness(rem(20)))
      .state('[data-size=large]', thickness(rem(40)))
      .state(
        '[data-side=start]',
        side('-100%', '100%').marginInlineStart(0).borderInlineStartWidth(0),
      )
      .state('[data-side=end]', side('100%', '-100%').marginInlineEnd(0).borderInlineEndWidth(0))
      .state(
        '[data-side=top]',
        lying.merge(slide('0 -100%')).marginBlockStart(0).borderBlockStartWidth(0),
      )
      .state(
        '[data-side=bottom]',
        lying.merge(slide('0 100%')).marginBlockEnd(0).borderBlockEndWidth(0),
      ),
  ),
});

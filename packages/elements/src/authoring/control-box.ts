import { css, px, type Style } from '@tansy/html';
import { focusRing } from '../shared/base/shared.styles.js';
import * as inner from '../shared/control/field.styles.js';
import { token } from '../tokens/token.js';

const sunken = css().backgroundColor(token.color.sunken);

/**
 * The box of a field: around a text input and its buttons, or on a button that is itself the control. It
 * shows the focus and the invalid, read-only and disabled states of either, and follows its own `data-size`.
 */
export const controlBox: Style = inner.controlBox
  .color('inherit')
  .font('inherit')
  .focusVisible(focusRing.outlineOffset(px(-1)))
  .state('[aria-readonly=true]', sunken)
  .state(
    '[aria-invalid=true]',
    css().borderColor(token.color.danger).outlineColor(token.color.danger),
  )
  .state(
    ':disabled',
    sunken
      .opacity(token.opacity.disabled)
      .media('(forced-colors: active)', css().borderColor('GrayText').opacity(1)),
  );

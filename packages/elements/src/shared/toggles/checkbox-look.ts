import { css, em, html, type HtmlBuilder, type Style } from '@tansy/html';
import { markLook } from './choosing.styles.js';
import { token } from '../../tokens/token.js';

const CHECKED = ':checked, [data-checked=true]';
const MIXED = ':indeterminate, [data-checked=mixed], [data-served]:not(:checked)';

// A tick points the same way in every language.
const stroke = css().direction('ltr').borderBlockEnd(em(0.15), 'solid', 'currentColor');

/** A checkbox's box and tick, for a part: on a native checkbox, or on a {@link checkMark}. */
export const checkboxLook: Style = /* @__PURE__ */ markLook(`${CHECKED}, ${MIXED}`)
  .borderRadius(`min(${token.radius.small}, 0.35em)`)
  .state(
    CHECKED,
    css().before(
      stroke
        .borderInlineEnd(em(0.15), 'solid', 'currentColor')
        .inlineSize(em(0.36))
        .blockSize(em(0.66))
        .transform('translateY(-0.08em) rotate(45deg)'),
    ),
  )
  .state(
    MIXED,
    css().before(stroke.borderInlineEnd(0).inlineSize(em(0.6)).blockSize(0).transform('none')),
  );

/**
 * The picture of a checkbox, for a row that has the role and the state itself. It costs no Element.
 * Give it a part built on {@link checkboxLook}.
 */
export function checkMark(checked: boolean | 'mixed', disabled = false): HtmlBuilder<'span'> {
  return html
    .span()
    .aria('hidden', true)
    .dataset('checked', String(checked))
    .dataset('disabled', disabled ? '' : undefined);
}

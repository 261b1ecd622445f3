import { token } from '@tansy/elements';
import { css } from '@tansy/html';
import { defineTheme } from '../define-theme.js';
import type { Theme } from '../theme.js';

function material(): Theme {
  const { color } = token;
  const label = (state: string): string => `[data-boxed]${state} > &:not([data-hidden])`;
  const resting = label('[data-empty]:not([data-leading], :focus-within, :has(:autofill))');
  return defineTheme({
    name: 'material',
    brand: '#6750a4',
    tokens: {
      color: { canvas: ['#fef7ff', '#141218'], surface: ['#f7f2fa', '#1d1b20'], field: color.neutralSoft },
      font: { body: 'Roboto, system-ui, sans-serif' },
      fontWeight: { bold: '500' },
      letterSpacing: { body: '0.015em' },
      radius: { small: '2px', control: '4px', surface: '12px', popup: '4px' },
      controlHeight: { small: '2rem', medium: '2.5rem', large: '3rem' },
    },
    shared: {
      fieldLabel: css()
        .selector(label(''), css().position('absolute').zIndex(1).pointerEvents('none').translate(0, '0.3rem').marginInlineStart('0.75rem').fontSize(token.fontSize[1]).color(color.textMuted))
        .selector(resting, css().translate(0, '1rem').fontSize('1em'))
        .selector(label(':focus-within'), css().color(color.accentText))
        .selector(label('[data-invalid]'), css().color(color.dangerText)),
      fieldBox: css().selector('[data-boxed] > &', css().minBlockSize('3.5rem').paddingBlockStart('1rem').borderWidth(0, 0, '1px').borderRadius('4px', '4px', 0, 0)),
      button: css().borderRadius(token.radius.full),
      iconButton: css().borderRadius(token.radius.full),
      option: css().borderRadius(0),
    },
  });
}

/** Like Material 3: filled fields with floating labels, pill buttons and tonal surfaces. */
export const materialTheme: Theme = /* @__PURE__ */ material();

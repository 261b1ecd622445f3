import { token } from '@tansy/elements';
import { css, presets } from '@tansy/html';
import { defineTheme } from '../define-theme.js';
import type { Theme } from '../theme.js';

function material(): Theme {
  const { color, radius, motion } = token;
  const filled = '[data-boxed] > label:not([data-hidden]) + *';
  const resting =
    '[data-empty]:not([data-leading], :focus-within, :has(:autofill, [placeholder]:not(:placeholder-shown)))';
  const floating = presets
    .truncate()
    .position('absolute')
    .zIndex(1)
    .inset('0.45rem', '0.75rem', 'auto')
    .pointerEvents('none')
    .font(`400 0.75rem / 1rem ${token.font.body}`)
    .color(color.textMuted)
    .transition(`translate ${motion.fast}, font-size ${motion.fast}`)
    .state(`${resting} > *`, css().translate(0, '0.6rem').fontSize('1em').lineHeight(1.4))
    .state(':focus-within > *', css().color(color.accentText))
    .state('[data-invalid] > *', css().color(color.dangerText));
  const underlined = css().borderWidth(0, 0, '1px').borderRadius('4px', '4px', 0, 0);
  const thicker = (ink: string) => css().boxShadow(`0 1px ${ink}`).borderColor(ink);
  const note = css().state('[data-boxed] > *, [data-boxed] > * > *', css().marginInline('0.75rem'));
  const unseen = css().placeholder(css().opacity(0)).child('[data-placeholder]', css().opacity(0));
  const lift = css().state(`${filled} *`, css().translate(0, '-0.55rem'));
  const counter = css().not('[data-below]', css().margin('0.15rem', '0.75rem'));
  return defineTheme({
    name: 'material',
    brand: ['#6750a4', '#d0bcff'],
    tokens: {
      color: {
        canvas: ['#fef7ff', '#141218'],
        surface: ['#f7f2fa', '#1d1b20'],
        raised: ['#f3edf7', '#211f26'],
        sunken: ['#f1ebf5', '#1a181e'],
        field: ['#e6e0e9', '#36343b'],
        border: ['#cac4d0', '#49454f'],
        neutralSoft: ['#ece6f0', '#2b2930'],
        accentSoft: ['#eaddff', '#352a52'],
      },
      font: { body: 'Roboto, system-ui, sans-serif' },
      fontSize: { 3: '1rem', 4: '1.125rem', 5: '1.375rem' },
      radius: { small: '2px', control: '8px', surface: '12px', popup: '4px' },
      controlHeight: { small: '2rem', medium: '2.5rem', large: '3rem' },
    },
    shared: {
      heading: css().fontWeight(token.fontWeight.medium),
      fieldLabel: css().state('[data-boxed] > :not([data-hidden])', floating),
      fieldBox: css()
        .state('[data-boxed] > *', underlined.outlineColor('transparent'))
        .state(filled, css().minBlockSize('3.5rem').paddingBlockStart('17px'))
        .state(`${filled}[data-size=small]`, css().minBlockSize('3rem'))
        .state(`${filled}[data-size=large]`, css().minBlockSize('4rem'))
        .state('[data-boxed] > :focus-within', thicker(color.focus))
        .state('[data-boxed][data-invalid] > :focus-within', thicker(color.danger)),
      fieldInput: css().state(`${resting} > label:not([data-hidden]) + * *`, unseen),
      fieldHint: note,
      fieldError: note,
      toggle: css().borderWidth('2px'),
      button: css().borderRadius(radius.full).boxShadow('none'),
      iconButton: css().borderRadius('9em').border(0).not('[data-part=remove], [popover] *', lift),
      chip: css().not('[data-variant]', css().borderColor(color.borderStrong).background('none')),
      option: css().borderRadius(0).paddingBlock('0.5rem'),
      popup: css().borderColor(`light-dark(#0000, ${color.border})`).boxShadow('0 2px 8px #0004'),
    },
    parts: {
      dialog: { root: css().borderRadius('28px') },
      select: { indicator: lift, clear: css().translate('none') },
      combobox: { tag: css().margin('0.3rem', 0, '0.1rem', '0.4rem').blockSize('1.5rem') },
      entry: { counter },
      textArea: { counter },
    },
  });
}

/** Like Material 3: filled fields with floating labels, pill buttons and tonal surfaces. */
export const materialTheme: Theme = /* @__PURE__ */ material();

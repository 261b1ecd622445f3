import { token } from '@tansy/elements';
import { css } from '@tansy/html';
import { defineTheme } from '../define-theme.js';
import type { Theme } from '../theme.js';

function shadcn(): Theme {
  const { color, shadow, fontSize } = token;
  const halo = (ink: string) =>
    css().outlineColor(ink).boxShadow(`0 0 0 4px color-mix(in srgb, ${ink} 25%, transparent)`);
  const ink = ['#171717', '#e5e5e5'] as const;
  const wash = ['#f5f5f5', '#262626'] as const;
  const washHover = ['#ebebeb', '#333333'] as const;
  return defineTheme({
    name: 'shadcn',
    tokens: {
      color: {
        canvas: ['#ffffff', '#0a0a0a'],
        surface: ['#ffffff', '#171717'],
        raised: ['#ffffff', '#171717'],
        sunken: ['#fafafa', '#121212'],
        text: ['#0a0a0a', '#fafafa'],
        textMuted: ['#636363', '#a8a8a8'],
        border: ['#e5e5e5', '#2e2e2e'],
        borderStrong: ['#8f8f8f', '#6b6b6b'],
        focus: ['#737373', '#a1a1a1'],
        backdrop: '#00000080',
        accent: ink,
        accentHover: ['#2e2e2e', '#cfcfcf'],
        onAccent: ['#fafafa', '#171717'],
        accentSoft: wash,
        accentSoftHover: washHover,
        accentText: ink,
        neutral: ['#404040', '#d4d4d4'],
        neutralHover: ['#525252', '#bdbdbd'],
        neutralSoft: wash,
        neutralSoftHover: washHover,
        neutralText: ink,
      },
      font: { body: 'Geist, Inter, ui-sans-serif, system-ui, sans-serif' },
      fontWeight: { bold: '600' },
      letterSpacing: { heading: '-0.025em' },
      radius: { medium: '0.375rem', control: '0.5rem', surface: '0.875rem', popup: '0.5rem' },
      borderWidth: { focus: '1px' },
      shadow: { small: '0 1px 2px #0000000d', large: '0 4px 6px -1px #0000001a' },
    },
    shared: {
      fieldLabel: css().state('[data-invalid] > *', css().color(color.dangerText)),
      fieldBox: css().boxShadow(shadow.small),
      fieldHint: css().fontSize(fontSize[3]),
      fieldError: css().fontSize(fontSize[3]),
      chip: css().borderRadius(token.radius.medium).fontWeight(token.fontWeight.medium),
      focusRing: halo(color.focus).state('[data-invalid] *', halo(color.danger)),
    },
    parts: {
      card: { root: css().boxShadow(shadow.small) },
      callout: { root: css().borderColor(color.border).backgroundColor(color.surface) },
      tooltip: { popup: css().backgroundColor(color.accent).color(color.onAccent) },
    },
  });
}

/** Like shadcn/ui: black on white, fine borders, faint shadows and a halo for the focus. */
export const shadcnTheme: Theme = /* @__PURE__ */ shadcn();

import { token, tone } from '@tansy/elements';
import { css } from '@tansy/html';
import { defineTheme } from '../define-theme.js';
import type { Theme } from '../theme.js';

function brutalist(): Theme {
  const { color, shadow } = token;
  const ink = ['#000000', '#fffbe6'] as const;
  const edged = css().border('2px', 'solid', color.text);
  const loud = css().textTransform('uppercase').fontWeight(token.fontWeight.bold);
  const pressed = css().translate('3px', '3px').boxShadow('none');
  const block = edged.boxShadow(shadow.small).state(':active:not(:disabled)', pressed);
  return defineTheme({
    name: 'brutalist',
    brand: ['#1f1fff', '#ffe500'],
    tokens: {
      color: {
        canvas: ['#fff6c2', '#121212'],
        surface: ['#ffffff', '#1c1c1c'],
        raised: ['#ffffff', '#1c1c1c'],
        text: ink,
        border: ink,
        borderStrong: ink,
        focus: ['#1f1fff', '#00d5ff'],
        neutralSoft: ['#ffe94d', '#333333'],
        neutralSoftHover: ['#ffdf1a', '#3d3d3d'],
      },
      font: { body: token.font.mono, heading: '"Arial Black", Impact, system-ui, sans-serif' },
      fontWeight: { medium: '700', bold: '900' },
      letterSpacing: { heading: '-0.02em', control: '0.04em' },
      radius: { small: '0px', medium: '0px', large: '0px', full: '0px' },
      borderWidth: { thin: '2px', focus: '3px' },
      shadow: { small: `3px 3px 0 ${color.text}`, large: `7px 7px 0 ${color.text}` },
      motion: { fast: '0s', normal: '0s' },
      controlHeight: { small: '2rem', medium: '2.5rem', large: '3rem' },
    },
    shared: {
      heading: loud,
      fieldLabel: css().state(':not(input + * > *)', loud),
      fieldBox: css().boxShadow(shadow.small),
      fieldError: css().fontWeight(token.fontWeight.medium),
      button: loud
        .state('[data-variant]:not([data-variant=ghost]), [aria-haspopup]', block)
        .state('[aria-current]', edged),
      chip: edged.merge(loud),
      surface: edged.boxShadow(shadow.large),
      popup: css().boxShadow(shadow.large),
    },
    parts: {
      callout: { root: css().boxShadow(`7px 7px 0 ${tone.solid}`) },
      tabs: { tab: css().after(css().borderBlockEndWidth('6px')) },
      avatar: { root: edged },
      fileInput: { file: edged },
      progressBar: { label: loud, track: edged.blockSize('1rem') },
      segmentedControl: { group: edged },
      toolbar: { root: css().gap(token.space[2]).padding(token.space[2]) },
    },
  });
}

/** Brutalist: thick black edges, hard shadows, square corners, capitals and typewriter text. */
export const brutalistTheme: Theme = /* @__PURE__ */ brutalist();

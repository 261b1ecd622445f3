import type { shortcutStrings } from './shortcut.strings.js';

/** The group `shortcut` in each language. */
export const shortcutLocales: Record<string, typeof shortcutStrings> = {
  ar: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Shift',
    meta: 'Meta',
  },
  de: {
    control: 'Strg',
    alt: 'Alt',
    shift: 'Umschalt',
    meta: 'Meta',
  },
  es: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Mayús',
    meta: 'Meta',
  },
  fr: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Maj',
    meta: 'Méta',
  },
  ja: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Shift',
    meta: 'Meta',
  },
  pt: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Shift',
    meta: 'Meta',
  },
  zh: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Shift',
    meta: 'Meta',
  },
};

import type { tagStrings } from './tag.strings.js';

/** The group `tag` in each language. */
export const tagLocales: Record<string, typeof tagStrings> = {
  ar: { remove: (label) => `إزالة ${label}` },
  de: { remove: (label) => `${label} entfernen` },
  es: { remove: (label) => `Quitar ${label}` },
  fr: { remove: (label) => `Retirer ${label}` },
  ja: { remove: (label) => `${label}を削除` },
  pt: { remove: (label) => `Remover ${label}` },
  zh: { remove: (label) => `移除${label}` },
};

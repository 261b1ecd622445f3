import type { ratingStrings } from './rating.strings.js';

/** The group `rating` in each language. */
export const ratingLocales: Record<string, typeof ratingStrings> = {
  ar: { stars: (count, max) => `${count} من ${max}` },
  de: { stars: (count, max) => `${count} von ${max}` },
  es: { stars: (count, max) => `${count} de ${max}` },
  fr: { stars: (count, max) => `${count} sur ${max}` },
  ja: { stars: (count, max) => `${max}段階中${count}` },
  pt: { stars: (count, max) => `${count} de ${max}` },
  zh: { stars: (count, max) => `${count} 分，满分 ${max} 分` },
};

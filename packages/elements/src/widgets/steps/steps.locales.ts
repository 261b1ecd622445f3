import type { stepsStrings } from './steps.strings.js';

/** The group `steps` in each language. */
export const stepsLocales: Record<string, typeof stepsStrings> = {
  ar: { done: '(مكتملة)' },
  de: { done: '(erledigt)' },
  es: { done: '(completado)' },
  fr: { done: '(terminé)' },
  ja: { done: '（完了）' },
  pt: { done: '(concluído)' },
  zh: { done: '（已完成）' },
};

import type { choiceStrings } from './choice.strings.js';

/** The group `choice` in each language. */
export const choiceLocales: Record<string, typeof choiceStrings> = {
  ar: {
    clear: (label) => `مسح ${label}`,
    empty: 'لا توجد خيارات',
  },
  de: {
    clear: (label) => `${label} leeren`,
    empty: 'Keine Optionen',
  },
  es: {
    clear: (label) => `Borrar ${label}`,
    empty: 'No hay opciones',
  },
  fr: {
    clear: (label) => `Effacer ${label}`,
    empty: 'Aucune option',
  },
  ja: {
    clear: (label) => `${label}をクリア`,
    empty: '選択肢がありません',
  },
  pt: {
    clear: (label) => `Limpar ${label}`,
    empty: 'Nenhuma opção',
  },
  zh: {
    clear: (label) => `清除${label}`,
    empty: '没有选项',
  },
};

import type { dialogStrings } from './dialog.strings.js';

/** The group `dialog` in each language. */
export const dialogLocales: Record<string, typeof dialogStrings> = {
  ar: { close: 'إغلاق' },
  de: { close: 'Schließen' },
  es: { close: 'Cerrar' },
  fr: { close: 'Fermer' },
  ja: { close: '閉じる' },
  pt: { close: 'Fechar' },
  zh: { close: '关闭' },
};

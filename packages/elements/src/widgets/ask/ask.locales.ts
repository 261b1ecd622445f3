import type { askStrings } from './ask.strings.js';

/** The group `ask` in each language. */
export const askLocales: Record<string, typeof askStrings> = {
  ar: {
    confirm: 'موافق',
    cancel: 'إلغاء',
  },
  de: {
    confirm: 'OK',
    cancel: 'Abbrechen',
  },
  es: {
    confirm: 'Aceptar',
    cancel: 'Cancelar',
  },
  fr: {
    confirm: 'OK',
    cancel: 'Annuler',
  },
  ja: {
    confirm: 'OK',
    cancel: 'キャンセル',
  },
  pt: {
    confirm: 'OK',
    cancel: 'Cancelar',
  },
  zh: {
    confirm: '确定',
    cancel: '取消',
  },
};

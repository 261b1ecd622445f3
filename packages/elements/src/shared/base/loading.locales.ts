import type { buttonStrings } from './loading.strings.js';

/** The group `button` in each language. */
export const buttonLocales: Record<string, typeof buttonStrings> = {
  ar: { loading: 'جارٍ التحميل' },
  de: { loading: 'Wird geladen' },
  es: { loading: 'Cargando' },
  fr: { loading: 'Chargement' },
  ja: { loading: '読み込み中' },
  pt: { loading: 'Carregando' },
  zh: { loading: '正在加载' },
};

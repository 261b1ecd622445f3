import type { filterStrings, treeStrings } from './tree.strings.js';

/** The group `tree` in each language. */
export const treeLocales: Record<string, typeof treeStrings> = {
  ar: { failed: 'تعذّر التحميل. افتحه لإعادة المحاولة.' },
  de: { failed: 'Laden fehlgeschlagen. Zum Wiederholen öffnen.' },
  es: { failed: 'No se ha podido cargar. Ábrelo para reintentar.' },
  fr: { failed: 'Échec du chargement. Ouvrez pour réessayer.' },
  ja: {
    failed: '読み込めませんでした。開くと再試行します。',
  },
  pt: {
    failed: 'Não foi possível carregar. Abra para tentar novamente.',
  },
  zh: { failed: '加载失败。展开以重试。' },
};

/** The group `filter` in each language. */
export const filterLocales: Record<string, typeof filterStrings> = {
  ar: { noMatches: 'لا توجد نتائج' },
  de: { noMatches: 'Keine Treffer' },
  es: { noMatches: 'Sin resultados' },
  fr: { noMatches: 'Aucun résultat' },
  ja: { noMatches: '一致する項目がありません' },
  pt: { noMatches: 'Nenhum resultado' },
  zh: { noMatches: '没有匹配项' },
};

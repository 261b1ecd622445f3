import type { paginationStrings } from './pagination.strings.js';

/** The group `pagination` in each language. */
export const paginationLocales: Record<string, typeof paginationStrings> = {
  ar: {
    label: 'الصفحات',
    previous: 'الصفحة السابقة',
    next: 'الصفحة التالية',
    page: (number) => `الصفحة ${number}`,
  },
  de: {
    label: 'Seiten',
    previous: 'Vorige Seite',
    next: 'Nächste Seite',
    page: (number) => `Seite ${number}`,
  },
  es: {
    label: 'Páginas',
    previous: 'Página anterior',
    next: 'Página siguiente',
    page: (number) => `Página ${number}`,
  },
  fr: {
    label: 'Pages',
    previous: 'Page précédente',
    next: 'Page suivante',
    page: (number) => `Page ${number}`,
  },
  ja: {
    label: 'ページ',
    previous: '前のページ',
    next: '次のページ',
    page: (number) => `${number}ページ`,
  },
  pt: {
    label: 'Páginas',
    previous: 'Página anterior',
    next: 'Próxima página',
    page: (number) => `Página ${number}`,
  },
  zh: {
    label: '分页',
    previous: '上一页',
    next: '下一页',
    page: (number) => `第 ${number} 页`,
  },
};

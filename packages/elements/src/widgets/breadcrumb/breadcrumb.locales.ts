import type { breadcrumbStrings } from './breadcrumb.strings.js';

/** The group `breadcrumb` in each language. */
export const breadcrumbLocales: Record<string, typeof breadcrumbStrings> = {
  ar: { label: 'مسار التنقل' },
  de: { label: 'Navigationspfad' },
  es: { label: 'Ruta de navegación' },
  fr: { label: 'Fil d’Ariane' },
  ja: { label: 'パンくずリスト' },
  pt: { label: 'Caminho de navegação' },
  zh: { label: '面包屑导航' },
};

import type { markdownEditorStrings } from './markdown-editor.strings.js';

/** The group `markdownEditor` in each language. */
export const markdownEditorLocales: Record<string, typeof markdownEditorStrings> = {
  ar: {
    write: 'كتابة',
    preview: 'معاينة',
    previewOf: (label) => `معاينة ${label}`,
    bold: 'غامق',
    italic: 'مائل',
    link: 'رابط',
  },
  de: {
    write: 'Schreiben',
    preview: 'Vorschau',
    previewOf: (label) => `Vorschau von ${label}`,
    bold: 'Fett',
    italic: 'Kursiv',
    link: 'Link',
  },
  es: {
    write: 'Escribir',
    preview: 'Vista previa',
    previewOf: (label) => `Vista previa de ${label}`,
    bold: 'Negrita',
    italic: 'Cursiva',
    link: 'Enlace',
  },
  fr: {
    write: 'Écrire',
    preview: 'Aperçu',
    previewOf: (label) => `Aperçu de ${label}`,
    bold: 'Gras',
    italic: 'Italique',
    link: 'Lien',
  },
  ja: {
    write: '編集',
    preview: 'プレビュー',
    previewOf: (label) => `${label}のプレビュー`,
    bold: '太字',
    italic: '斜体',
    link: 'リンク',
  },
  pt: {
    write: 'Escrever',
    preview: 'Prévia',
    previewOf: (label) => `Prévia de ${label}`,
    bold: 'Negrito',
    italic: 'Itálico',
    link: 'Link',
  },
  zh: {
    write: '编辑',
    preview: '预览',
    previewOf: (label) => `${label}的预览`,
    bold: '粗体',
    italic: '斜体',
    link: '链接',
  },
};

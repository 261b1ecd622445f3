import type { footnotesStrings, markdownStrings } from './markdown.strings.js';

/** The group `markdown` in each language. */
export const markdownLocales: Record<string, typeof markdownStrings> = {
  ar: {
    tooLong: (limit) => `هذا النص أطول من أن يُعرض. الحد الأقصى للأحرف: ${limit}.`,
    tooDeep: (limit) => `هذا النص متداخل أكثر من اللازم. الحد الأقصى للمستويات: ${limit}.`,
  },
  de: {
    tooLong: (limit) => `Dieser Text ist zu lang. Die Grenze liegt bei ${limit} Zeichen.`,
    tooDeep: (limit) =>
      `Dieser Text ist zu tief verschachtelt. Die Grenze liegt bei ${limit} Ebenen.`,
  },
  es: {
    tooLong: (limit) => `Este texto es demasiado largo. El límite es de ${limit} caracteres.`,
    tooDeep: (limit) => `Este texto tiene demasiados niveles. El límite es de ${limit}.`,
  },
  fr: {
    tooLong: (limit) => `Ce texte est trop long. La limite est de ${limit} caractères.`,
    tooDeep: (limit) => `Ce texte est trop imbriqué. La limite est de ${limit} niveaux.`,
  },
  ja: {
    tooLong: (limit) => `テキストが長すぎて表示できません。上限は${limit}文字です。`,
    tooDeep: (limit) => `入れ子が深すぎて表示できません。上限は${limit}階層です。`,
  },
  pt: {
    tooLong: (limit) => `Este texto é longo demais. O limite é de ${limit} caracteres.`,
    tooDeep: (limit) => `Este texto tem níveis demais. O limite é de ${limit}.`,
  },
  zh: {
    tooLong: (limit) => `文本过长，无法显示。上限为 ${limit} 个字符。`,
    tooDeep: (limit) => `文本嵌套过深，无法显示。上限为 ${limit} 层。`,
  },
};

/** The group `footnotes` in each language. */
export const footnotesLocales: Record<string, typeof footnotesStrings> = {
  ar: { footnotes: 'الحواشي', backToText: (number) => `العودة إلى المرجع ${number}` },
  de: { footnotes: 'Fußnoten', backToText: (number) => `Zurück zu Verweis ${number}` },
  es: {
    footnotes: 'Notas al pie',
    backToText: (number) => `Volver a la referencia ${number}`,
  },
  fr: {
    footnotes: 'Notes de bas de page',
    backToText: (number) => `Revenir à l’appel de note ${number}`,
  },
  ja: { footnotes: '脚注', backToText: (number) => `参照 ${number} に戻る` },
  pt: {
    footnotes: 'Notas de rodapé',
    backToText: (number) => `Voltar à referência ${number}`,
  },
  zh: { footnotes: '脚注', backToText: (number) => `返回引用 ${number}` },
};

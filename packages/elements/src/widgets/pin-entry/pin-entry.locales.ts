import type { pinEntryStrings } from './pin-entry.strings.js';

/** The group `pinEntry` in each language. */
export const pinEntryLocales: Record<string, typeof pinEntryStrings> = {
  ar: {
    incomplete: (length) => `أدخل الرمز كاملًا. عدد الأحرف: ${length}.`,
    noCode: (length) => `لم يُعثر في النص على رمز طوله ${length}.`,
  },
  de: {
    incomplete: (length) => `Geben Sie alle ${length} Zeichen ein.`,
    noCode: (length) => `In diesem Text wurde kein Code mit ${length} Zeichen gefunden.`,
  },
  es: {
    incomplete: (length) => `Introduce los ${length} caracteres.`,
    noCode: (length) => `No se ha encontrado un código de ${length} caracteres en ese texto.`,
  },
  fr: {
    incomplete: (length) => `Saisissez les ${length} caractères.`,
    noCode: (length) => `Aucun code de ${length} caractères n’a été trouvé dans ce texte.`,
  },
  ja: {
    incomplete: (length) => `${length}文字すべてを入力してください。`,
    noCode: (length) => `${length}文字のコードが見つかりませんでした。`,
  },
  pt: {
    incomplete: (length) => `Digite todos os ${length} caracteres.`,
    noCode: (length) => `Nenhum código de ${length} caracteres foi encontrado nesse texto.`,
  },
  zh: {
    incomplete: (length) => `请输入全部 ${length} 个字符。`,
    noCode: (length) => `该文本中没有找到 ${length} 位的验证码。`,
  },
};

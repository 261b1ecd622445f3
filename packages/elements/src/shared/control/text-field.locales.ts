import type { lengthStrings, textFieldStrings } from './text-field.strings.js';

/** The group `textField` in each language. */
export const textFieldLocales: Record<string, typeof textFieldStrings> = {
  ar: {
    clear: (label) => `مسح ${label}`,
    reveal: 'إظهار كلمة المرور',
    count: (used) => `عدد الأحرف: ${used}`,
    countOf: (used, limit) => `عدد الأحرف: ${used} من ${limit}`,
  },
  de: {
    clear: (label) => `${label} leeren`,
    reveal: 'Passwort anzeigen',
    count: (used) => `Zeichen: ${used}`,
    countOf: (used, limit) => `Zeichen: ${used} von ${limit}`,
  },
  es: {
    clear: (label) => `Borrar ${label}`,
    reveal: 'Mostrar la contraseña',
    count: (used) => `Caracteres: ${used}`,
    countOf: (used, limit) => `Caracteres: ${used} de ${limit}`,
  },
  fr: {
    clear: (label) => `Effacer ${label}`,
    reveal: 'Afficher le mot de passe',
    count: (used) => `Caractères : ${used}`,
    countOf: (used, limit) => `Caractères : ${used} sur ${limit}`,
  },
  ja: {
    clear: (label) => `${label}をクリア`,
    reveal: 'パスワードを表示',
    count: (used) => `文字数: ${used}`,
    countOf: (used, limit) => `文字数: ${limit}文字中${used}文字`,
  },
  pt: {
    clear: (label) => `Limpar ${label}`,
    reveal: 'Mostrar a senha',
    count: (used) => `Caracteres: ${used}`,
    countOf: (used, limit) => `Caracteres: ${used} de ${limit}`,
  },
  zh: {
    clear: (label) => `清除${label}`,
    reveal: '显示密码',
    count: (used) => `字符数：${used}`,
    countOf: (used, limit) => `字符数：${used}，上限 ${limit}`,
  },
};

/** The group `length` in each language. */
export const lengthLocales: Record<string, typeof lengthStrings> = {
  ar: {
    tooShort: (limit) => `النص قصير جدًا. الحد الأدنى للأحرف: ${limit}.`,
    tooLong: (limit) => `النص طويل جدًا. الحد الأقصى للأحرف: ${limit}.`,
  },
  de: {
    tooShort: (limit) => `Der Text ist zu kurz. Mindestzahl der Zeichen: ${limit}.`,
    tooLong: (limit) => `Der Text ist zu lang. Höchstzahl der Zeichen: ${limit}.`,
  },
  es: {
    tooShort: (limit) => `El texto es demasiado corto. Mínimo de caracteres: ${limit}.`,
    tooLong: (limit) => `El texto es demasiado largo. Máximo de caracteres: ${limit}.`,
  },
  fr: {
    tooShort: (limit) => `Ce texte est trop court. Minimum de caractères\u00a0: ${limit}.`,
    tooLong: (limit) => `Ce texte est trop long. Maximum de caractères\u00a0: ${limit}.`,
  },
  ja: {
    tooShort: (limit) => `${limit} 文字以上で入力してください。`,
    tooLong: (limit) => `${limit} 文字以内で入力してください。`,
  },
  pt: {
    tooShort: (limit) => `O texto é muito curto. Mínimo de caracteres: ${limit}.`,
    tooLong: (limit) => `O texto é muito longo. Máximo de caracteres: ${limit}.`,
  },
  zh: {
    tooShort: (limit) => `请至少输入 ${limit} 个字符。`,
    tooLong: (limit) => `最多可输入 ${limit} 个字符。`,
  },
};

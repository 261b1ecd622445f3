import type { fieldStrings } from './field.strings.js';

/** The group `field` in each language. */
export const fieldLocales: Record<string, typeof fieldStrings> = {
  ar: { required: 'هذا الحقل مطلوب.' },
  de: { required: 'Diese Angabe ist erforderlich.' },
  es: { required: 'Este campo es obligatorio.' },
  fr: { required: 'Ce champ est obligatoire.' },
  ja: { required: 'この項目は必須です。' },
  pt: { required: 'Este campo é obrigatório.' },
  zh: { required: '此项为必填项。' },
};

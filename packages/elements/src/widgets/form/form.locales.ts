import type { formStrings } from './form.strings.js';

/** The group `form` in each language. */
export const formLocales: Record<string, typeof formStrings> = {
  ar: { failed: 'تعذّر الإرسال. لم يُفقد شيء، حاول مرة أخرى.' },
  de: {
    failed: 'Das Senden ist fehlgeschlagen. Ihre Eingaben sind noch da: Versuchen Sie es erneut.',
  },
  es: { failed: 'No se ha podido enviar. No se ha perdido nada: inténtalo de nuevo.' },
  fr: { failed: 'L’envoi a échoué. Rien n’est perdu : réessayez.' },
  ja: { failed: '送信できませんでした。入力内容は残っています。もう一度お試しください。' },
  pt: { failed: 'Não foi possível enviar. Nada foi perdido: tente novamente.' },
  zh: { failed: '发送失败。内容没有丢失，请重试。' },
};

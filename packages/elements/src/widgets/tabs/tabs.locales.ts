import type { tabsStrings } from './tabs.strings.js';

/** The group `tabs` in each language. */
export const tabsLocales: Record<string, typeof tabsStrings> = {
  ar: { closable: 'اضغط Delete للإغلاق.' },
  de: { closable: 'Zum Schließen Entf drücken.' },
  es: { closable: 'Pulsa Supr para cerrar.' },
  fr: { closable: 'Appuyez sur Suppr pour fermer.' },
  ja: { closable: 'Deleteキーで閉じます。' },
  pt: { closable: 'Pressione Delete para fechar.' },
  zh: { closable: '按 Delete 键关闭。' },
};

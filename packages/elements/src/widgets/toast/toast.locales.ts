import type { toastStrings } from './toast.strings.js';

/** The group `toast` in each language. */
export const toastLocales: Record<string, typeof toastStrings> = {
  ar: {
    region: 'الإشعارات (F6)',
    dismiss: 'تجاهل',
  },
  de: {
    region: 'Benachrichtigungen (F6)',
    dismiss: 'Ausblenden',
  },
  es: {
    region: 'Notificaciones (F6)',
    dismiss: 'Descartar',
  },
  fr: {
    region: 'Notifications (F6)',
    dismiss: 'Fermer',
  },
  ja: {
    region: '通知 (F6)',
    dismiss: '閉じる',
  },
  pt: {
    region: 'Notificações (F6)',
    dismiss: 'Dispensar',
  },
  zh: {
    region: '通知 (F6)',
    dismiss: '关闭',
  },
};

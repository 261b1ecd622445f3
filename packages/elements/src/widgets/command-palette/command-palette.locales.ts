import type { commandPaletteStrings } from './command-palette.strings.js';

/** The group `commandPalette` in each language. */
export const commandPaletteLocales: Record<string, typeof commandPaletteStrings> = {
  ar: {
    placeholder: 'ابحث في الأوامر…',
    empty: 'لم يُعثر على أوامر',
    close: 'إغلاق',
    count: (count) => `عدد الأوامر: ${count}`,
  },
  de: {
    placeholder: 'Befehle suchen…',
    empty: 'Keine Befehle gefunden',
    close: 'Schließen',
    count: (count) => `Befehle: ${count}`,
  },
  es: {
    placeholder: 'Buscar comandos…',
    empty: 'No se han encontrado comandos',
    close: 'Cerrar',
    count: (count) => `Comandos: ${count}`,
  },
  fr: {
    placeholder: 'Rechercher une commande…',
    empty: 'Aucune commande trouvée',
    close: 'Fermer',
    count: (count) => `Commandes : ${count}`,
  },
  ja: {
    placeholder: 'コマンドを検索…',
    empty: 'コマンドが見つかりません',
    close: '閉じる',
    count: (count) => `コマンド${count}件`,
  },
  pt: {
    placeholder: 'Pesquisar comandos…',
    empty: 'Nenhum comando encontrado',
    close: 'Fechar',
    count: (count) => `Comandos: ${count}`,
  },
  zh: {
    placeholder: '搜索命令…',
    empty: '未找到命令',
    close: '关闭',
    count: (count) => `${count} 个命令`,
  },
};

import type { fileInputStrings, folderStrings } from './file-input.strings.js';

/** The group `fileInput` in each language. */
export const fileInputLocales: Record<string, typeof fileInputStrings> = {
  ar: {
    promptOne: 'اختر ملفًا أو أفلته أو الصقه هنا',
    promptMany: 'اختر ملفات أو أفلتها أو الصقها هنا',
    remove: (name) => `إزالة ${name}`,
    type: (name, kinds) => `نوع ${name} غير مقبول. الأنواع المسموح بها: ${kinds}.`,
    size: (name, limit) => `حجم ${name} أكبر من ${limit}.`,
    count: (name, limit) => `لم تتم إضافة ${name}: الحد الأقصى ${limit}.`,
    more: (count) => `ملفات أخرى مرفوضة: ${count}.`,
  },
  de: {
    promptOne: 'Datei wählen, hier ablegen oder einfügen',
    promptMany: 'Dateien wählen, hier ablegen oder einfügen',
    remove: (name) => `${name} entfernen`,
    type: (name, kinds) => `${name} hat den falschen Typ. Erlaubt: ${kinds}.`,
    size: (name, limit) => `${name} ist größer als ${limit}.`,
    count: (name, limit) => `${name} wurde nicht hinzugefügt: Die Höchstzahl ist ${limit}.`,
    more: (count) => `Weitere abgelehnte Dateien: ${count}.`,
  },
  es: {
    promptOne: 'Elige un archivo, o suéltalo o pégalo aquí',
    promptMany: 'Elige archivos, o suéltalos o pégalos aquí',
    remove: (name) => `Quitar ${name}`,
    type: (name, kinds) => `${name} no es del tipo correcto. Se admiten: ${kinds}.`,
    size: (name, limit) => `${name} supera ${limit}.`,
    count: (name, limit) => `No se ha añadido ${name}: el límite es ${limit}.`,
    more: (count) => `Otros archivos rechazados: ${count}.`,
  },
  fr: {
    promptOne: 'Choisissez un fichier, ou déposez-le ou collez-le ici',
    promptMany: 'Choisissez des fichiers, ou déposez-les ou collez-les ici',
    remove: (name) => `Retirer ${name}`,
    type: (name, kinds) => `${name} n’est pas du bon type. Types acceptés : ${kinds}.`,
    size: (name, limit) => `${name} dépasse ${limit}.`,
    count: (name, limit) => `${name} n’a pas été ajouté : la limite est de ${limit}.`,
    more: (count) => `Autres fichiers refusés : ${count}.`,
  },
  ja: {
    promptOne: 'ファイルを選択するか、ここにドロップまたは貼り付け',
    promptMany: 'ファイルを選択するか、ここにドロップまたは貼り付け',
    remove: (name) => `${name}を削除`,
    type: (name, kinds) => `${name}は対応していない形式です。使用できる形式: ${kinds}`,
    size: (name, limit) => `${name}は${limit}を超えています。`,
    count: (name, limit) => `${name}は追加されませんでした。上限は${limit}件です。`,
    more: (count) => `ほかに${count}件が追加されませんでした。`,
  },
  pt: {
    promptOne: 'Escolha um arquivo, ou solte-o ou cole-o aqui',
    promptMany: 'Escolha arquivos, ou solte-os ou cole-os aqui',
    remove: (name) => `Remover ${name}`,
    type: (name, kinds) => `${name} não é do tipo certo. Permitidos: ${kinds}.`,
    size: (name, limit) => `${name} é maior que ${limit}.`,
    count: (name, limit) => `${name} não foi adicionado: o limite é ${limit}.`,
    more: (count) => `Outros arquivos recusados: ${count}.`,
  },
  zh: {
    promptOne: '选择文件，或将其拖放、粘贴到此处',
    promptMany: '选择文件，或将其拖放、粘贴到此处',
    remove: (name) => `移除 ${name}`,
    type: (name, kinds) => `${name} 的类型不正确。允许的类型：${kinds}。`,
    size: (name, limit) => `${name} 超过了 ${limit}。`,
    count: (name, limit) => `未添加 ${name}：上限为 ${limit} 个。`,
    more: (count) => `另有 ${count} 个文件被拒绝。`,
  },
};

/** The group `folder` in each language. */
export const folderLocales: Record<string, typeof folderStrings> = {
  ar: {
    single: (name) => `${name} مجلد. اختر ملفًا واحدًا.`,
    empty: (name) => `المجلد ${name} لا يحتوي على ملفات.`,
    large: (name, limit) => `عدد العناصر في المجلد ${name} يتجاوز ${limit}.`,
    unreadable: (name) => `تعذّرت قراءة المجلد ${name}.`,
  },
  de: {
    single: (name) => `${name} ist ein Ordner. Bitte eine Datei wählen.`,
    empty: (name) => `Der Ordner ${name} enthält keine Dateien.`,
    large: (name, limit) => `Der Ordner ${name} enthält mehr als ${limit} Einträge.`,
    unreadable: (name) => `Der Ordner ${name} konnte nicht gelesen werden.`,
  },
  es: {
    single: (name) => `${name} es una carpeta. Elige un archivo.`,
    empty: (name) => `La carpeta ${name} no tiene archivos.`,
    large: (name, limit) => `La carpeta ${name} tiene más de ${limit} elementos.`,
    unreadable: (name) => `No se pudo leer la carpeta ${name}.`,
  },
  fr: {
    single: (name) => `${name} est un dossier. Choisissez un fichier.`,
    empty: (name) => `Le dossier ${name} ne contient aucun fichier.`,
    large: (name, limit) => `Le dossier ${name} contient plus de ${limit} éléments.`,
    unreadable: (name) => `Le dossier ${name} n’a pas pu être lu.`,
  },
  ja: {
    single: (name) => `${name}はフォルダーです。ファイルを1つ選択してください。`,
    empty: (name) => `フォルダー${name}にファイルがありません。`,
    large: (name, limit) => `フォルダー${name}の項目が${limit}件を超えています。`,
    unreadable: (name) => `フォルダー${name}を読み取れませんでした。`,
  },
  pt: {
    single: (name) => `${name} é uma pasta. Escolha um arquivo.`,
    empty: (name) => `A pasta ${name} não tem arquivos.`,
    large: (name, limit) => `A pasta ${name} tem mais de ${limit} itens.`,
    unreadable: (name) => `Não foi possível ler a pasta ${name}.`,
  },
  zh: {
    single: (name) => `${name} 是文件夹。请选择一个文件。`,
    empty: (name) => `文件夹 ${name} 中没有文件。`,
    large: (name, limit) => `文件夹 ${name} 中的项目超过 ${limit} 个。`,
    unreadable: (name) => `无法读取文件夹 ${name}。`,
  },
};

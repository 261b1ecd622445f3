// Made by "npm run generate", from each *.locales.ts.
import type { Strings } from '../i18n/strings.js';
import type { Translation } from '../i18n/translations.js';

const strings: Required<Strings> = {
  ask: {
    confirm: 'OK',
    cancel: 'Cancelar',
  },
  breadcrumb: { label: 'Caminho de navegação' },
  button: { loading: 'Carregando' },
  choice: {
    clear: (label) => `Limpar ${label}`,
    empty: 'Nenhuma opção',
  },
  combobox: {
    toggle: (label) => `Mostrar as opções de ${label}`,
    loading: 'Carregando…',
    failed: 'Não foi possível carregar as opções.',
    retry: 'Tentar novamente',
    noMatches: 'Nenhum resultado',
    count: (count) => `Opções: ${count}`,
    create: (text) => `Adicionar “${text}”`,
    remove: (label) => `Remover ${label}`,
    added: (label) => `Adicionado: ${label}`,
    removed: (label) => `Removido: ${label}`,
  },
  commandPalette: {
    placeholder: 'Pesquisar comandos…',
    empty: 'Nenhum comando encontrado',
    close: 'Fechar',
    count: (count) => `Comandos: ${count}`,
  },
  dataTable: {
    selectAll: 'Selecionar tudo',
    selectRow: (name) => `Selecionar ${name}`,
    loading: 'Carregando…',
    empty: 'Nenhuma linha',
    noMatch: 'Nenhuma linha corresponde',
    rows: (_count, text) => `Linhas: ${text}`,
    selected: (_count, text) => `Selecionadas: ${text}`,
    pages: (table) => `Páginas de ${table}`,
    download: 'Exportar CSV',
    sortable: 'Enter para ordenar',
    editable: 'Enter para editar',
    yes: 'Sim',
    no: 'Não',
  },
  dateFormat: { format: (pattern) => `Formato: ${pattern}` },
  dates: {
    open: (label) => `Escolher ${label}`,
    previous: 'Mês anterior',
    next: 'Próximo mês',
    month: 'Mês',
    year: 'Ano',
    yearMask: 'aaaa',
    monthMask: 'mm',
    dayMask: 'dd',
    started: (date) => `A partir de ${date}. Agora escolha a outra data.`,
    notDate: (example) => `Escreva assim: ${example}.`,
    noSuchDay: (example) => `Essa data não existe. Escreva assim: ${example}.`,
    backwards: () => 'O fim é anterior ao início.',
    beforeMin: (min) => `Escolha ${min} ou uma data posterior.`,
    afterMax: (max) => `Escolha ${max} ou uma data anterior.`,
    blocked: (date) => `${date} não está disponível.`,
  },
  dialog: { close: 'Fechar' },
  field: { required: 'Este campo é obrigatório.' },
  fileInput: {
    promptOne: 'Escolha um arquivo, ou solte-o ou cole-o aqui',
    promptMany: 'Escolha arquivos, ou solte-os ou cole-os aqui',
    remove: (name) => `Remover ${name}`,
    type: (name, kinds) => `${name} não é do tipo certo. Permitidos: ${kinds}.`,
    size: (name, limit) => `${name} é maior que ${limit}.`,
    count: (name, limit) => `${name} não foi adicionado: o limite é ${limit}.`,
    more: (count) => `Outros arquivos recusados: ${count}.`,
  },
  filter: { noMatches: 'Nenhum resultado' },
  folder: {
    single: (name) => `${name} é uma pasta. Escolha um arquivo.`,
    empty: (name) => `A pasta ${name} não tem arquivos.`,
    large: (name, limit) => `A pasta ${name} tem mais de ${limit} itens.`,
    unreadable: (name) => `Não foi possível ler a pasta ${name}.`,
  },
  footnotes: {
    footnotes: 'Notas de rodapé',
    backToText: (number) => `Voltar à referência ${number}`,
  },
  form: { failed: 'Não foi possível enviar. Nada foi perdido: tente novamente.' },
  length: {
    tooShort: (limit) => `O texto é muito curto. Mínimo de caracteres: ${limit}.`,
    tooLong: (limit) => `O texto é muito longo. Máximo de caracteres: ${limit}.`,
  },
  markdown: {
    tooLong: (limit) => `Este texto é longo demais. O limite é de ${limit} caracteres.`,
    tooDeep: (limit) => `Este texto tem níveis demais. O limite é de ${limit}.`,
  },
  markdownEditor: {
    write: 'Escrever',
    preview: 'Prévia',
    previewOf: (label) => `Prévia de ${label}`,
    bold: 'Negrito',
    italic: 'Itálico',
    link: 'Link',
  },
  pagination: {
    label: 'Páginas',
    previous: 'Página anterior',
    next: 'Próxima página',
    page: (number) => `Página ${number}`,
  },
  pinEntry: {
    incomplete: (length) => `Digite todos os ${length} caracteres.`,
    noCode: (length) => `Nenhum código de ${length} caracteres foi encontrado nesse texto.`,
  },
  rating: { stars: (count, max) => `${count} de ${max}` },
  shortcut: {
    control: 'Ctrl',
    alt: 'Alt',
    shift: 'Shift',
    meta: 'Meta',
  },
  slider: {
    lower: (label) => `${label}, mínimo`,
    upper: (label) => `${label}, máximo`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  spinEntry: {
    decrement: (label) => `Diminuir ${label}`,
    increment: (label) => `Aumentar ${label}`,
    belowMin: (min) => `Digite ${min} ou mais.`,
    aboveMax: (max) => `Digite ${max} ou menos.`,
    ambiguous: (example) => `O separador é ambíguo. Escreva assim: ${example}.`,
    grouping: (example) => `Há um separador fora do lugar. Escreva assim: ${example}.`,
    notNumber: (example) => `Isto não é um número. Escreva assim: ${example}.`,
    several: () => 'Há mais de um número. Digite apenas um.',
    sign: () => 'O sinal não está claro. Para um número negativo, ponha um só menos na frente.',
    symbol: (example) =>
      `Este campo não aceita essa unidade ou esse texto. Escreva assim: ${example}.`,
    tooLong: (limit) => `É longo demais. Use no máximo ${limit} caracteres.`,
    tooPrecise: () => 'Há mais algarismos do que é possível guardar com exatidão.',
  },
  steps: { done: '(concluído)' },
  tabs: { closable: 'Pressione Delete para fechar.' },
  tag: { remove: (label) => `Remover ${label}` },
  textField: {
    clear: (label) => `Limpar ${label}`,
    reveal: 'Mostrar a senha',
    count: (used) => `Caracteres: ${used}`,
    countOf: (used, limit) => `Caracteres: ${used} de ${limit}`,
  },
  toast: {
    region: 'Notificações (F6)',
    dismiss: 'Dispensar',
  },
  tree: {
    failed: 'Não foi possível carregar. Abra para tentar novamente.',
  },
};

/** Portuguese, as in Brazil. It is model-translated, and no native speaker has checked it. */
const pt: Translation = { locale: 'pt', strings };

export default pt;

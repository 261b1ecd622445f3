// Made by "npm run generate", from each *.locales.ts.
import type { Strings } from '../i18n/strings.js';
import type { Translation } from '../i18n/translations.js';

const strings: Required<Strings> = {
  ask: {
    confirm: 'OK',
    cancel: 'Abbrechen',
  },
  breadcrumb: { label: 'Navigationspfad' },
  button: { loading: 'Wird geladen' },
  choice: {
    clear: (label) => `${label} leeren`,
    empty: 'Keine Optionen',
  },
  combobox: {
    toggle: (label) => `Optionen für ${label} anzeigen`,
    loading: 'Wird geladen…',
    failed: 'Die Optionen konnten nicht geladen werden.',
    retry: 'Erneut versuchen',
    noMatches: 'Keine Treffer',
    count: (count) => `Optionen: ${count}`,
    create: (text) => `„${text}“ hinzufügen`,
    remove: (label) => `${label} entfernen`,
    added: (label) => `${label} hinzugefügt`,
    removed: (label) => `${label} entfernt`,
  },
  commandPalette: {
    placeholder: 'Befehle suchen…',
    empty: 'Keine Befehle gefunden',
    close: 'Schließen',
    count: (count) => `Befehle: ${count}`,
  },
  dataTable: {
    selectAll: 'Alle auswählen',
    selectRow: (name) => `${name} auswählen`,
    loading: 'Wird geladen…',
    empty: 'Keine Zeilen',
    noMatch: 'Keine passenden Zeilen',
    rows: (_count, text) => `Zeilen: ${text}`,
    selected: (_count, text) => `${text} ausgewählt`,
    pages: (table) => `Seiten von ${table}`,
    download: 'CSV exportieren',
    sortable: 'Mit der Eingabetaste sortieren',
    editable: 'Mit der Eingabetaste bearbeiten',
    yes: 'Ja',
    no: 'Nein',
  },
  dateFormat: { format: (pattern) => `Format: ${pattern}` },
  dates: {
    open: (label) => `${label} wählen`,
    previous: 'Voriger Monat',
    next: 'Nächster Monat',
    month: 'Monat',
    year: 'Jahr',
    yearMask: 'JJJJ',
    monthMask: 'MM',
    dayMask: 'TT',
    started: (date) => `Ab ${date}. Wählen Sie jetzt das andere Ende.`,
    notDate: (example) => `Schreiben Sie es wie ${example}.`,
    noSuchDay: (example) => `Dieses Datum gibt es nicht. Schreiben Sie es wie ${example}.`,
    backwards: () => 'Das Ende liegt vor dem Anfang.',
    beforeMin: (min) => `Wählen Sie den ${min} oder später.`,
    afterMax: (max) => `Wählen Sie den ${max} oder früher.`,
    blocked: (date) => `Der ${date} ist nicht verfügbar.`,
  },
  dialog: { close: 'Schließen' },
  field: { required: 'Diese Angabe ist erforderlich.' },
  fileInput: {
    promptOne: 'Datei wählen, hier ablegen oder einfügen',
    promptMany: 'Dateien wählen, hier ablegen oder einfügen',
    remove: (name) => `${name} entfernen`,
    type: (name, kinds) => `${name} hat den falschen Typ. Erlaubt: ${kinds}.`,
    size: (name, limit) => `${name} ist größer als ${limit}.`,
    count: (name, limit) => `${name} wurde nicht hinzugefügt: Die Höchstzahl ist ${limit}.`,
    more: (count) => `Weitere abgelehnte Dateien: ${count}.`,
  },
  filter: { noMatches: 'Keine Treffer' },
  folder: {
    single: (name) => `${name} ist ein Ordner. Bitte eine Datei wählen.`,
    empty: (name) => `Der Ordner ${name} enthält keine Dateien.`,
    large: (name, limit) => `Der Ordner ${name} enthält mehr als ${limit} Einträge.`,
    unreadable: (name) => `Der Ordner ${name} konnte nicht gelesen werden.`,
  },
  footnotes: { footnotes: 'Fußnoten', backToText: (number) => `Zurück zu Verweis ${number}` },
  form: {
    failed: 'Das Senden ist fehlgeschlagen. Ihre Eingaben sind noch da: Versuchen Sie es erneut.',
  },
  length: {
    tooShort: (limit) => `Der Text ist zu kurz. Mindestzahl der Zeichen: ${limit}.`,
    tooLong: (limit) => `Der Text ist zu lang. Höchstzahl der Zeichen: ${limit}.`,
  },
  markdown: {
    tooLong: (limit) => `Dieser Text ist zu lang. Die Grenze liegt bei ${limit} Zeichen.`,
    tooDeep: (limit) =>
      `Dieser Text ist zu tief verschachtelt. Die Grenze liegt bei ${limit} Ebenen.`,
  },
  markdownEditor: {
    write: 'Schreiben',
    preview: 'Vorschau',
    previewOf: (label) => `Vorschau von ${label}`,
    bold: 'Fett',
    italic: 'Kursiv',
    link: 'Link',
  },
  pagination: {
    label: 'Seiten',
    previous: 'Vorige Seite',
    next: 'Nächste Seite',
    page: (number) => `Seite ${number}`,
  },
  pinEntry: {
    incomplete: (length) => `Geben Sie alle ${length} Zeichen ein.`,
    noCode: (length) => `In diesem Text wurde kein Code mit ${length} Zeichen gefunden.`,
  },
  rating: { stars: (count, max) => `${count} von ${max}` },
  shortcut: {
    control: 'Strg',
    alt: 'Alt',
    shift: 'Umschalt',
    meta: 'Meta',
  },
  slider: {
    lower: (label) => `${label}, Minimum`,
    upper: (label) => `${label}, Maximum`,
    range: (lower, upper) => `${lower} – ${upper}`,
  },
  spinEntry: {
    decrement: (label) => `${label} verringern`,
    increment: (label) => `${label} erhöhen`,
    belowMin: (min) => `Geben Sie mindestens ${min} ein.`,
    aboveMax: (max) => `Geben Sie höchstens ${max} ein.`,
    ambiguous: (example) => `Das Trennzeichen ist mehrdeutig. Schreiben Sie es wie ${example}.`,
    grouping: (example) => `Ein Trennzeichen steht falsch. Schreiben Sie es wie ${example}.`,
    notNumber: (example) => `Das ist keine Zahl. Schreiben Sie sie wie ${example}.`,
    several: () => 'Das ist mehr als eine Zahl. Geben Sie nur eine ein.',
    sign: () => 'Das Vorzeichen ist unklar. Setzen Sie vor eine negative Zahl ein Minus.',
    symbol: (example) =>
      `Diese Einheit oder dieser Text ist hier nicht erlaubt. Schreiben Sie es wie ${example}.`,
    tooLong: (limit) => `Das ist zu lang. Verwenden Sie höchstens ${limit} Zeichen.`,
    tooPrecise: () => 'So viele Stellen lassen sich nicht genau speichern.',
  },
  steps: { done: '(erledigt)' },
  tabs: { closable: 'Zum Schließen Entf drücken.' },
  tag: { remove: (label) => `${label} entfernen` },
  textField: {
    clear: (label) => `${label} leeren`,
    reveal: 'Passwort anzeigen',
    count: (used) => `Zeichen: ${used}`,
    countOf: (used, limit) => `Zeichen: ${used} von ${limit}`,
  },
  toast: {
    region: 'Benachrichtigungen (F6)',
    dismiss: 'Ausblenden',
  },
  tree: { failed: 'Laden fehlgeschlagen. Zum Wiederholen öffnen.' },
};

/** German. It is model-translated, and no native speaker has checked it. */
const de: Translation = { locale: 'de', strings };

export default de;

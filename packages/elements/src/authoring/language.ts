import { Language } from '../i18n/language.js';

/** The language of one widget: its `locale` prop, or else the nearest `lang`. */
export interface WidgetLanguage {
  /** For `Intl`. `undefined` is the browser's. */
  readonly locale: string | undefined;
  /** The strings that `addTranslations` has for `group` in this language, with `english` for the rest. */
  strings<Words extends object>(group: string, english: Words): Words;
  /** For the root's `.onMount()`. It renders the widget again when its language or the strings change. */
  readonly follow: (root: Element) => () => void;
}

/** The language of a widget that is no form control. Keep it in a field. */
export function language(widget: { readonly props: { locale?: string } }): WidgetLanguage {
  return new Language(widget) as WidgetLanguage;
}

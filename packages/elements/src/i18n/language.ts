import { invalidate } from '@tansy/core/internal';
import { advice, show } from '@tansy/html/internal';
import { firstLanguage, languageOf, watchLanguage } from './nearest.js';
import type { Strings } from './strings.js';
import { stringsFor } from './translations.js';

/** The prop of a widget that shows words, numbers or dates of its own. */
export interface LocaleProps {
  /** The locale for its words, numbers and dates. By default the nearest `lang`, or else the browser's. */
  locale?: string;
}

let lastValid: string | undefined;

/** Returns a widget's `locale` prop. Throws if that is no language tag. */
export function checkLocale(widget: string, locale: string | undefined): string | undefined {
  try {
    if (locale !== lastValid) Intl.getCanonicalLocales(locale ?? []);
    return (lastValid = locale);
  } catch (cause) {
    throw new RangeError(
      `${widget}: locale (${show(locale)}) is no language tag.${advice(' Write it like "en-US".') ?? ''}`,
      { cause },
    );
  }
}

/** The language of one widget. Give `follow` to its root's `.onMount()`. */
export class Language {
  readonly #owner: { readonly props: LocaleProps };
  // A guess until it is on the page, and nearly always right.
  #nearest = globalThis.document && languageOf(document.documentElement);

  constructor(owner: { readonly props: LocaleProps }) {
    this.#owner = owner;
  }

  /** The locale as it was given, which may be no language tag. */
  get given(): string | undefined {
    return this.#owner.props.locale ?? firstLanguage() ?? this.#nearest;
  }

  /** For `Intl`. `undefined` is the browser's. Throws if the prop is no language tag. */
  get locale(): string | undefined {
    return (
      checkLocale(this.#owner.constructor.name, this.#owner.props.locale) ??
      firstLanguage() ??
      this.#nearest
    );
  }

  /** A group of strings in this language, given the English ones. */
  strings<Group extends keyof Strings>(
    group: Group,
    english: Required<Strings>[Group],
  ): Required<Strings>[Group] {
    return stringsFor(this.given, group, english);
  }

  /** Renders the widget again whenever the language around `element`, or its strings, change. */
  readonly follow = (element: Element): (() => void) => {
    const check = (always?: boolean): void => {
      const before = this.#nearest;
      this.#nearest = languageOf(element);
      if (always || this.#nearest !== before) invalidate(this.#owner);
    };
    check();
    return watchLanguage(element, check);
  };
}

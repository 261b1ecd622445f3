import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import type { Child } from '@tansy/html';
import type { LocaleProps } from '../../i18n/language.js';
import { spoken } from '../../i18n/spoken.js';
import { type Size, SIZES, type Tone, TONES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { buttonStrings } from '../../shared/base/loading.strings.js';
import { spinnerView } from '../../shared/icons/spinner-view.js';
import { stringsFor } from '../../i18n/translations.js';
import { spinnerParts as parts } from './spinner.styles.js';

/** The props of a {@link Spinner}. */
export interface SpinnerProps extends WidgetProps, LocaleProps {
  /** What is under way, for assistive technology. By default `Loading`. */
  label?: string;
  /** A fixed size. Without it the spinner is as large as the text around it. */
  size?: Size;
  /** Its colour. Without it the spinner takes that of the text around it. */
  tone?: Tone;
}

/** A turning ring, for a wait of unknown length: `Spinner.build()`. */
export class Spinner extends PlainView<SpinnerProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    size: SIZES,
    tone: TONES,
  } as const satisfies PropDeclarations<SpinnerProps>;

  view(): Child {
    const { label, locale, size, tone } = this.props;
    const ring = spinnerView()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role('progressbar')
      .aria('hidden', undefined)
      .dataset('size', size)
      .dataset('tone', tone);
    return spoken(
      ring,
      locale,
      (language) => label ?? stringsFor(language, 'button', buttonStrings).loading,
    );
  }
}

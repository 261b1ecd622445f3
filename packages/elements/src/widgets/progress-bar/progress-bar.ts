import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { checkLabel } from '#dev/elements';
import { checkLocale, type LocaleProps } from '../../i18n/language.js';
import { optionalPart } from '../../shared/base/has-content.js';
import { type Size, SIZES, type Tone, TONES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { firstLanguage, languageOf } from '../../i18n/nearest.js';
import { progressBarParts as parts } from './progress-bar.styles.js';

/** The props of a {@link ProgressBar}. */
export interface ProgressBarProps extends WidgetProps, LocaleProps {
  /** What is under way. */
  label: string;
  /** Shows the track alone. The label still names it. */
  labelHidden?: boolean;
  /** How much is done. Without it, the bar only shows that work goes on. */
  value?: number | null;
  /** The value at which all is done. */
  max?: number;
  /** The value in words, such as `3 of 8 files`, in place of a percentage. */
  valueText?: string;
  /** What its colour says. */
  tone?: Tone;
  /** How thick it is. */
  size?: Size;
}

/** Shows how far some work has come: `ProgressBar.build().label('Upload').value(40)`. */
export class ProgressBar extends PlainView<ProgressBarProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    labelHidden: 'boolean',
    value: 'number',
    max: { kind: 'number', default: 100 },
    valueText: 'string',
    tone: { kind: TONES, default: 'accent' },
    size: { kind: SIZES, default: 'medium' },
  } as const satisfies PropDeclarations<ProgressBarProps>;

  view(): Child {
    checkLabel(this);
    const { label, labelHidden, value, max = 100, valueText, tone, size } = this.props;
    const known = Number.isFinite(value) && max > 0;
    const now = known ? Math.min(Math.max(value!, 0), max) : undefined;
    // Rounded down, so that 100% means done.
    const share = Math.floor((100 * (now ?? 0)) / (max || 1) + 1e-9) / 100;
    const locale =
      checkLocale('ProgressBar', this.props.locale) ??
      firstLanguage() ??
      (globalThis.document && languageOf(document.documentElement));
    const text = valueText ?? (known && share.toLocaleString(locale, { style: 'percent' }));
    const fill = html
      .div()
      .part(parts.fill)
      .dataset('indeterminate', known ? undefined : '')
      .attr('style', known ? `inline-size: ${(100 * now!) / max}%` : undefined);
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role('progressbar')
      .aria('label', label)
      .aria('valuenow', now)
      .aria('valuemax', known ? max : undefined)
      .aria('valuetext', valueText)
      .dataset('tone', tone)
      .dataset('size', size)
      .add(
        !labelHidden && html.span().part(parts.label).add(label),
        !labelHidden && optionalPart(parts.value, text),
        html.div().part(parts.track).add(fill),
      );
  }
}

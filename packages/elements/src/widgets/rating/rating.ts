import type { PropDeclarations } from '@tansy/core';
import { type Child, html, svg } from '@tansy/html';
import { show } from '@tansy/html/internal';
import { ChoiceGroup } from '../../shared/toggles/choice-group.js';
import {
  type EmptiableProps,
  type FieldProps,
  fieldProps,
} from '../../shared/control/field.props.js';
import { notationFor } from '../../shared/numbers/notation.js';
import { Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { ratingStrings } from './rating.strings.js';
import { ratingParts } from './rating.styles.js';

const MOST_STARS = 20;
const STAR = 'M12 2.5l2.95 6.2 6.75.9-4.95 4.7 1.25 6.7-6-3.3-6 3.3 1.25-6.7L2.3 9.6l6.75-.9z';

/** The props of a Rating. */
export interface RatingProps extends FieldProps<number | null>, EmptiableProps<number> {
  /** How many stars are filled, or `null` for none. Inline, giving it makes the parent its owner. */
  value?: number | null;
  /** The rating that it starts with, and that its form's reset goes back to. */
  defaultValue?: number | null;
  /** How many stars there are: 5 by default, and 20 at most. */
  max?: number;
  /** Lets Backspace, Delete or a press on the chosen star take the rating back. */
  clearable?: boolean;
}

/** The events of a Rating. */
export interface RatingEvents {
  /** The user gave another rating, or took it back. */
  change: number | null;
}

function check(max: number, value: number | null): void {
  if (!Number.isInteger(max) || max < 1 || max > MOST_STARS) {
    throw new RangeError(
      `Rating: max (${show(max)}) is no whole number from 1 to ${MOST_STARS}. For a finer scale, use a Slider.`,
    );
  }
  if (value !== null && !Number.isFinite(value)) {
    throw new RangeError(
      `Rating: value (${show(value)}) is not a finite number. Give it one, or null for no rating.`,
    );
  }
}

function drawStar(fill: number): Child {
  const shape = svg.path().d(STAR).stroke('currentColor').strokeWidth(1.5).strokeLinejoin('round');
  return svg
    .svg()
    .part(ratingParts.star)
    .viewBox('0 0 24 24')
    .aria('hidden', true)
    .attr('style', `--tansy-rating-fill:${fill}`)
    .add(shape.fill('none'), shape.part(ratingParts.fill).fill('currentColor'));
}

/** A row of stars, to give a rating or to show one. */
export class Rating extends Widget<RatingProps, RatingEvents> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = ratingParts;
  static props = {
    ...fieldProps,
    emptyValue: 'number',
    value: 'number',
    defaultValue: 'number',
    max: 'number',
    clearable: 'boolean',
  } as const satisfies PropDeclarations<RatingProps>;
  static events = ['change'] as const;

  readonly #group: ChoiceGroup<number | null> = new ChoiceGroup<number | null>(this, ratingParts, {
    type: 'radio',
    empty: null,
    chosen: (value) => (value ? [value] : []),
  });

  /** The rating, or `null` if there is none. */
  get value(): number | null {
    return this.#group.value;
  }

  #viewStar(index: number, max: number): Child<WidgetMsg> {
    const { readonly, clearable } = this.props;
    const group = this.#group;
    const { language } = group.field;
    const rating = this.value ?? 0;
    // An average such as 4.3 is announced by the star that it ends in.
    const value = readonly && Math.ceil(rating) === index + 1 ? rating : index + 1;
    const notation = notationFor(language.locale);
    const label = language
      .strings('rating', ratingStrings)
      .stars(notation.format(Number(value.toFixed(2))), notation.format(max));
    const clear = group.choose(() => null);
    const input = group
      .input({ value, label }, index, value === rating, () => value)
      .when(clearable && !readonly, (star) =>
        star
          .on('click', () => (value === this.value ? clear : undefined))
          .on('keydown', ({ key }) => (/^(Backspace|Delete)$/.test(key) ? clear : undefined)),
      );
    return html
      .label()
      .part(ratingParts.option)
      .add(
        input,
        html.span().part(ratingParts.optionLabel).id(group.idOf(index, 'label')).add(label),
        drawStar(Math.min(Math.max(rating - index, 0), 1)),
      );
  }

  view(): Child<WidgetMsg> {
    const max = this.props.max ?? 5;
    check(max, this.value);
    return this.#group.view(Array.from({ length: max }, (_, index) => this.#viewStar(index, max)));
  }
}

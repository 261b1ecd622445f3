import type { PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { glyph } from '../../shared/icons/glyph.js';
import { Language, type LocaleProps } from '../../i18n/language.js';
import { type Orientation, ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { holdFocus } from '../../shared/focus/hold-focus.js';
import { optionalPart } from '../../shared/base/has-content.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { stepsStrings } from './steps.strings.js';
import { stepsParts as parts } from './steps.styles.js';

/** One step of {@link Steps}. */
export interface StepItem {
  readonly label: string;
  readonly hint?: string;
  /** What is wrong in it. */
  readonly error?: string;
}

/** The props of {@link Steps}. */
export interface StepsProps extends WidgetProps, LocaleProps {
  /** Names the list for assistive technology. */
  label: string;
  /** The steps, each with a `label`, and perhaps a `hint` or an `error`. */
  items: readonly StepItem[];
  /** The index of the current step. Past the last, all are done. */
  value?: number;
  /** Makes each step before the current one a button. */
  interactive?: boolean;
  /** The way that the steps run. */
  orientation?: Orientation;
}

/** The events of {@link Steps}. */
export interface StepsEvents {
  /** The user asked to go back to the step with this index. */
  select: number;
}

/** Where the user is in a task of several steps: `Steps.build().label('Checkout').items([…]).value(1)`. */
export class Steps extends Widget<StepsProps, StepsEvents> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    items: 'object',
    value: { kind: 'number', default: 0 },
    interactive: 'boolean',
    orientation: { kind: ORIENTATIONS, default: 'horizontal' },
  } as const satisfies PropDeclarations<StepsProps>;
  static events = ['select'] as const;

  readonly #language = new Language(this);

  #step({ label, hint, error }: StepItem, index: number): Child<WidgetMsg> {
    const { value = 0, interactive } = this.props;
    const state = error ? 'error' : index < value ? 'done' : index === value ? 'current' : 'ahead';
    const number = (index + 1).toLocaleString(this.#language.locale);
    const mark = state === 'done' ? glyph('M3.5 8.5l3 3l6-7') : error ? '!' : number;
    // The current one stays a button, so that going back to it keeps the focus.
    const box =
      interactive && index <= value
        ? html
            .button()
            .type('button')
            .on('click', () =>
              index < value ? act('select', () => this.orders.emit('select', index)) : undefined,
            )
        : html.div();
    const done = html
      .span()
      .style(visuallyHidden)
      .add(' ', this.#language.strings('steps', stepsStrings).done);
    const step = (box as HtmlBuilder<'div', WidgetMsg>).part(parts.step).add(
      html.span().part(parts.marker).aria('hidden', true).add(mark),
      html
        .span()
        .part(parts.label)
        .add(label, state === 'done' && done),
      optionalPart(parts.hint, error || hint, html.span()),
    );
    return html
      .li()
      .part(parts.item)
      .dataset('state', state)
      .aria('current', index === value ? 'step' : undefined)
      .add(step);
  }

  view(): Child<WidgetMsg> {
    const { label, items = [], orientation } = this.props;
    return html
      .ol()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .onRender(holdFocus())
      .aria('label', label)
      .dataset('orientation', orientation)
      .onMount(this.#language.follow)
      .add(items.map((item, index) => this.#step(item, index)));
  }
}

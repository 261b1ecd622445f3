import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import type { Message, Sent } from '@tansy/html/internal';
import { FieldValue } from '../../shared/control/field-value.js';
import { isComposing, isTab } from '../../shared/base/key-events.js';
import { type ChoiceProps, choiceProps } from '../../shared/listbox/choice.props.js';
import { Dropdown } from '../../shared/listbox/dropdown.js';
import { glyph } from '../../shared/listbox/glyphs.js';
import {
  checkOptions,
  type ListOption,
  NO_OPTIONS,
  type Options,
} from '../../shared/listbox/option.js';
import { MOVES } from '../../shared/listbox/option-list.js';
import { Typeahead } from '../../shared/listbox/typeahead.js';
import { hasContent } from '../../shared/base/has-content.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { selectParts } from './select.styles.js';

/** The props of a Select. */
export interface SelectProps<Value = string> extends ChoiceProps<Value, Value | null> {
  /** The chosen value, or `null` for none. Inline, giving it makes the parent its owner. */
  value?: Value | null;
  /** The value that it starts with, and that its form's reset goes back to. */
  defaultValue?: Value | null;
}

/** The events of a Select. */
export interface SelectEvents<Value = string> {
  /** The user chose another option, or cleared the choice. */
  change: Value | null;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type SelectOf<Value> = typeof Select<Value> & object;

/** A field for choosing one option from a list. */
export class Select<Value = string> extends Widget<SelectProps<Value>, SelectEvents<Value>> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = selectParts;
  static props = {
    ...choiceProps,
    value: 'string',
    defaultValue: 'string',
  } as const satisfies PropDeclarations<SelectProps>;
  static events = ['change'] as const;

  /** Starts a props builder for values of one type, which is `string` unless it is given. */
  static override build<Value = string>(): PropsBuilder<SelectOf<Value>, never, 'label'>;
  /** Starts a props builder for a routed child. */
  static override build<Value = string, const Parent extends Message = WidgetMsg>(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<SelectOf<Value>, Sent<Parent>, 'label', true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #value = new FieldValue<Value | null>(this, null);
  readonly #typeahead = new Typeahead();
  /** Whether a key opened it. Only then is an option active with none chosen. */
  #keyed = false;
  readonly #dropdown: Dropdown<Value> = new Dropdown<Value>(this, selectParts, {
    values: () => (this.value === null ? [] : [this.value]),
    pick: (option) => this.#pick(option),
    clear: () => this.#clear(),
    close: () => this.#close(),
    reset: () =>
      this.#value.reset(() => {
        this.#dropdown.flagged = false;
        this.#close();
      }),
  });

  /** The chosen value, or `null` if there is none. */
  get value(): Value | null {
    return this.#value.get() ?? null;
  }

  get #options(): Options<Value> {
    return checkOptions('Select: options', this.props.options ?? NO_OPTIONS);
  }

  readonly #prepare = (): void => {
    this.#dropdown.list.show(this.#options);
    this.#dropdown.list.labels();
  };

  #open(): void {
    const dropdown = this.#dropdown;
    if (dropdown.open) return;
    dropdown.list.show(this.#options);
    dropdown.list.start(this.value);
    dropdown.open = true;
  }

  #close(): void {
    this.#dropdown.open = this.#keyed = false;
    this.#typeahead.reset();
  }

  #pick(option: ListOption<Value> | undefined): void {
    const { value } = this;
    this.#close();
    if (!option || (value !== null && this.#dropdown.chosen.same(value, option.value))) return;
    this.#dropdown.chosen.remember(option);
    this.#value.change(option.value);
  }

  #clear(): void {
    this.#close();
    this.#value.change(null);
  }

  /** What a key does, if anything. */
  #actionOf(event: KeyboardEvent): (() => void) | undefined {
    const { key, altKey, ctrlKey, metaKey } = event;
    const { list, open } = this.#dropdown;
    const opened = (then: () => void) => () => {
      this.#open();
      this.#keyed = true;
      then();
    };
    if (this.#typeahead.takes(event)) return opened(() => list.seek(this.#typeahead, event));
    if (ctrlKey || metaKey) return undefined;
    if (key === 'Home' || key === 'End') return opened(() => list.toEnd(key === 'Home' ? 1 : -1));
    if (key === 'Delete' || key === 'Backspace') {
      return this.props.clearable ? () => this.#clear() : undefined;
    }
    if (!open) {
      const opens = ['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key);
      return opens ? opened(() => list.active || list.toEnd(1)) : undefined;
    }
    if (key === 'Enter' || key === ' ' || isTab(event) || (altKey && key === 'ArrowUp')) {
      return () => this.#pick(list.active);
    }
    if (!MOVES[key] || altKey) return undefined;
    return () => {
      this.#typeahead.reset();
      list.move(MOVES[key]!);
    };
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    const action = this.#dropdown.locked || isComposing(event) ? undefined : this.#actionOf(event);
    if (action && !isTab(event)) event.preventDefault();
    return action && act('key', action);
  }

  #onClick(): WidgetMsg | undefined {
    // Safari does not focus a button that is clicked.
    this.#dropdown.focus();
    if (this.#dropdown.locked || this.#dropdown.main.current?.matches(':disabled'))
      return undefined;
    return act('toggle', () => (this.#dropdown.open ? this.#close() : this.#open()));
  }

  #viewTrigger(): Child<WidgetMsg> {
    const dropdown = this.#dropdown;
    const { field, problem } = dropdown;
    const { disabled, readonly, placeholder } = this.props;
    const { value } = this;
    const text = html
      .span()
      .part(selectParts.value)
      .dataset('placeholder', value === null ? '' : undefined)
      .add(value === null ? placeholder : dropdown.valueView(value));
    return (
      dropdown
        .combobox(field.describe(html.button(), problem))
        .part(selectParts.trigger)
        .id(field.id)
        .type('button')
        .disabled(!!disabled)
        .aria('labelledby', field.labelId)
        .aria('readonly', readonly || undefined)
        .on('keydown', (event) => this.#onKey(event))
        // Firefox clicks a button when Space comes up, whatever happened as it went down.
        .on('keyup', (event) => void (event.key === ' ' && event.preventDefault()))
        .on('click', () => this.#onClick())
        .on('focus', () => dropdown.prepareSoon(this.#prepare))
        .on('blur', () => dropdown.closeSoon())
        .add(text, glyph('chevron').part(selectParts.indicator))
    );
  }

  view(): Child<WidgetMsg> {
    const dropdown = this.#dropdown;
    const { field, list, chosen } = dropdown;
    const options = this.#options;
    if (dropdown.locked) this.#close();
    if (dropdown.open && list.show(options)) {
      list.start(this.value);
      if (this.#keyed && !list.active) list.toEnd(1);
    }
    if (this.value !== null) chosen.learn([this.value], options);
    // As with a native select, the label gives the focus and does not open the list.
    const label = field.label().on('click', (event) => {
      event.preventDefault();
      dropdown.focus();
    });
    const leading = hasContent(this.props.leading);
    return field.root({ problem: dropdown.problem, empty: this.value === null, leading }).add(
      label,
      dropdown.control().add(
        dropdown.leading(() => this.#onClick()),
        this.#viewTrigger(),
        dropdown.clearButton(),
      ),
      dropdown.popup(options.length ? '' : dropdown.strings.empty),
      dropdown.carrier(),
      ...field.notes(dropdown.problem),
    );
  }
}

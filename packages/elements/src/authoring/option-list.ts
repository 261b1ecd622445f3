import type { Child, HtmlBuilder, Part } from '@tansy/html';
import { isComposing } from '../shared/base/key-events.js';
import { act, type WidgetMsg } from '../shared/base/widget.js';
import * as inner from '../shared/listbox/option-list.js';
import type { optionListStyles } from '../shared/listbox/option-list.styles.js';
import { checkOptions, type ListOption } from '../shared/listbox/option.js';
import { Typeahead } from '../shared/listbox/typeahead.js';

/** How an {@link OptionList} draws its options, and what a press on one does. */
export interface OptionListViews<Value> {
  /** Whether several can be chosen. */
  readonly multiple?: boolean;
  /** Whether an option is chosen, and so has a tick. */
  selected(option: ListOption<Value>): boolean;
  /** What shows in place of an option's label. */
  content?(option: ListOption<Value>): Child;
  /** The user pressed an option. It runs as an update. */
  pick(option: ListOption<Value>): void;
}

/** A listbox of any length, with groups and one active option. The focus stays on the control that owns it. */
export interface OptionList<Value> {
  /** For the control's `aria-controls`. */
  readonly id: string;
  /** The option that the keys are on. */
  readonly active: ListOption<Value> | undefined;
  /** For the control's `aria-activedescendant`. */
  readonly activeId: string | undefined;
  /** Lists these options. The active one stays so, if it is among them. */
  show(options: readonly ListOption<Value>[]): void;
  /** Makes the option with this value active and brings it into view, or with none goes to the top. */
  start(value?: Value | null): void;
  /** For the control's `keydown`: takes the vertical arrows, the page keys, Home, End and typed letters. */
  onKey(event: KeyboardEvent): WidgetMsg | undefined;
  /** Draws the rows that are in view into `listbox`, to which you give a name. */
  view(listbox: HtmlBuilder<'div'>, views: OptionListViews<Value>): Child<WidgetMsg>;
}

/** Makes an {@link OptionList} for a widget with `optionListStyles` among its parts. Keep it in a field. */
export function optionList<Value = string>(
  widget: object,
  parts: Readonly<Record<keyof typeof optionListStyles, Part>>,
): OptionList<Value> {
  const list = new inner.OptionList<Value>(widget, parts, (value) => value);
  const search = new Typeahead();

  function actionOf(event: KeyboardEvent): (() => void) | undefined {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (isComposing(event)) return undefined;
    if (search.takes(event)) return () => list.seek(search, event);
    if (altKey || ctrlKey || metaKey) return undefined;
    const by = inner.MOVES[key];
    if (!by && key !== 'Home' && key !== 'End') return undefined;
    return () => {
      search.reset();
      if (by) list.move(by);
      else list.toEnd(key === 'Home' ? 1 : -1);
    };
  }

  return {
    id: list.id,
    get active() {
      return list.active;
    },
    get activeId() {
      return list.activeId;
    },
    show: (options) => void list.show(checkOptions(`${widget.constructor.name}: options`, options)),
    start(value) {
      search.reset();
      list.start(value);
    },
    onKey(event) {
      const action = actionOf(event);
      if (action) event.preventDefault();
      return action && act('key', action);
    },
    view: (listbox, views) =>
      list.view(listbox.on('mousedown', inner.keepFocus), {
        multiple: views.multiple,
        selected: (option) => views.selected(option),
        content: (option) => (views.content ? views.content(option) : option.label),
        pick: (option) => act('pick', () => views.pick(option)),
      }),
  };
}

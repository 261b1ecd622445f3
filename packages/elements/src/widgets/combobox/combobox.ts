import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { isBeforeScript, type Message, type Sent } from '@tansy/html/internal';
import { holdText } from '../../shared/control/draft-input.js';
import { BLANK } from '../../shared/control/frame.js';
import { choiceProps } from '../../shared/listbox/choice.props.js';
import { keepFocus } from '../../shared/listbox/option-list.js';
import { glyph } from '../../shared/listbox/glyphs.js';
import { hasContent } from '../../shared/base/has-content.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import type { ComboboxEvents, ComboboxProps, ComboboxValue } from './combobox.props.js';
import { comboboxParts } from './combobox.styles.js';
import { Editor, type Owner } from './editor.js';
import { onKey } from './keys.js';
import { statusOf } from './suggestions.js';
import { type Tag, viewTags } from './tags.js';

export type { ComboboxEvents, ComboboxProps };

type Needs<Multiple> = Multiple extends true ? 'label' | 'multiple' : 'label';

// The intersection keeps this name in errors, which would otherwise list every static member.
type ComboboxOf<Value, Multiple extends boolean> = typeof Combobox<Value, Multiple> & object;

/** A field for finding one or several options by typing. */
export class Combobox<Value = string, Multiple extends boolean = false> extends Widget<
  ComboboxProps<Value, Multiple>,
  ComboboxEvents<Value, Multiple>
> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = comboboxParts;
  static props = {
    ...choiceProps,
    resetKey: 'auto',
    value: 'string',
    defaultValue: 'string',
    multiple: 'boolean',
    load: 'object',
    loadDelay: 'number',
    create: 'object',
  } as const satisfies PropDeclarations<ComboboxProps>;
  static events = ['change'] as const;

  /** Starts a props builder for values of one type. For several, write `build<Value, true>().multiple()`. */
  static override build<Value = string, Multiple extends boolean = false>(): PropsBuilder<
    ComboboxOf<Value, Multiple>,
    never,
    Needs<Multiple>
  >;
  /** Starts a props builder for a routed child. */
  static override build<
    Value = string,
    Multiple extends boolean = false,
    const Parent extends Message = WidgetMsg,
  >(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<ComboboxOf<Value, Multiple>, Sent<Parent>, Needs<Multiple>, true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #editor = new Editor(this as unknown as Owner<Value>);

  /** The chosen value or `null`; with `multiple`, the list of them. A draft does not change it. */
  get value(): ComboboxValue<Value, Multiple> {
    const { values } = this.#editor.selection;
    return (this.props.multiple ? values : (values[0] ?? null)) as ComboboxValue<Value, Multiple>;
  }

  override propsChanged(previous: ComboboxProps<Value, Multiple>): void {
    const { multiple, value, resetKey } = this.props;
    if (resetKey !== previous.resetKey) this.#editor.forget();
    if (!multiple === !previous.multiple || value !== previous.value) return;
    // What the user chose stays: one value becomes a list, and a list its first value.
    this.#editor.selection.held.convert((held) => {
      const values = Array.isArray(held) ? held : held == null ? [] : [held];
      return multiple ? values : (values[0] ?? null);
    });
  }

  #onBlur(input: HTMLInputElement): WidgetMsg | undefined {
    // Turning to another window is not leaving the field.
    if ((input.getRootNode() as Document).activeElement === input) return undefined;
    const editor = this.#editor;
    editor.dropdown.closeSoon();
    return act('leave', () => editor.commit());
  }

  /** A press on the box opens the list, and one on the arrow also closes it. */
  #onPress(toggles: boolean): WidgetMsg | undefined {
    const editor = this.#editor;
    const { dropdown } = editor;
    dropdown.focus();
    if (dropdown.locked || dropdown.main.current?.matches(':disabled')) return undefined;
    return act('toggle', () => (toggles && dropdown.open ? editor.close() : editor.open()));
  }

  #viewInput(summaryId: string | undefined, covered: boolean): Child<WidgetMsg> {
    const editor = this.#editor;
    const { dropdown } = editor;
    const { field } = dropdown;
    const { problem } = editor;
    const { multiple, placeholder } = this.props;
    return (
      dropdown
        .combobox(field.describe(field.input(), problem, summaryId))
        .part(comboboxParts.input)
        // What is required is a value, and the text may be empty beside tags.
        .required(false)
        .type('text')
        .dataset('covered', covered ? '' : undefined)
        .autocomplete('off')
        .spellcheck(false)
        .aria('autocomplete', 'list')
        .placeholder((!summaryId && placeholder) || BLANK)
        // Its text is a search, which only a script can turn into a value.
        .when(field.name && isBeforeScript(), (input) => holdText(input, editor.text))
        .value((editor.known = editor.text))
        .onInput((text) => act('type', () => editor.type(text)))
        .on('keydown', (event) => onKey(editor, event, !!multiple))
        .on('focus', () => dropdown.prepareSoon(() => editor.prepare()))
        .on('blur', (event) => this.#onBlur(event.currentTarget))
        // A form's reset would otherwise blank the text, which would pass for an edit.
        .onRender((input) => void (input.defaultValue = editor.known))
    );
  }

  #viewValues(): Child<WidgetMsg> {
    const { dropdown, selection, strings } = this.#editor;
    const tags = (this.props.multiple ? selection.values : []).map((value): Tag => {
      const label = dropdown.chosen.labelOf(value);
      const remove = dropdown.locked ? undefined : () => selection.remove(value);
      return {
        key: dropdown.chosen.keyOf(value),
        label,
        content: dropdown.valueView(value),
        removeLabel: strings.remove(label),
        remove,
      };
    });
    // A screen reader that lands on the input would not otherwise hear of the tags.
    const summaryId = tags.length ? `${dropdown.list.id}-values` : undefined;
    const summary = html.span().id(summaryId).hidden();
    const { single, draft } = this.#editor;
    const covered = !!this.props.valueView && single !== undefined && draft === undefined;
    // The input has the same in words.
    const cover = html.span().part(comboboxParts.value).aria('hidden', true);
    const isBox = (event: Event): boolean => !(event.target as Element).closest('button, input');
    return html
      .div()
      .part(comboboxParts.values)
      .on('mousedown', (event) => void (isBox(event) && keepFocus(event)))
      .on('click', (event) =>
        (event.target as Element).closest('button') ? undefined : this.#onPress(false),
      )
      .add(
        viewTags(tags, () => dropdown.focus()),
        this.#viewInput(summaryId, covered),
        covered && cover.add(dropdown.valueView(single)),
        summary.add(tags.map((tag) => tag.label).join(', ')),
      );
  }

  #viewToggle(): Child<WidgetMsg> {
    const { dropdown, strings } = this.#editor;
    return html
      .button()
      .part(comboboxParts.toggle)
      .type('button')
      .tabindex(-1)
      .disabled(dropdown.locked)
      .aria('label', strings.toggle(this.props.label))
      .aria('expanded', dropdown.open)
      .on('mousedown', keepFocus)
      .on('click', () => this.#onPress(true))
      .add(glyph('chevron'));
  }

  view(): Child<WidgetMsg> {
    const editor = this.#editor;
    const { dropdown, selection, search, strings } = editor;
    const { chosen, field } = dropdown;
    const { values, news } = selection;
    editor.notice();
    if (dropdown.locked) editor.revert();
    if (dropdown.open) editor.refresh();
    chosen.learn(values, search.given);
    chosen.learn(values, search.all);
    const { open } = dropdown;
    const status =
      open || editor.waiting.active ? statusOf(search, strings, dropdown.strings.empty) : '';
    const found = status || (open ? strings.count(search.found.items.length) : '');
    const live = html.div().style(visuallyHidden).role('status');
    const state = { multiple: !!this.props.multiple, busy: search.state === 'loading' };
    const empty = !editor.draft && !values.length;
    return field.frame<WidgetMsg>(
      [
        dropdown.control().add(
          dropdown.leading(() => this.#onPress(false)),
          this.#viewValues(),
          dropdown.clearButton(),
          this.#viewToggle(),
        ),
        dropdown.popup(status, state),
        live.add(news ? strings[news.what](news.label) : found),
        dropdown.carrier(),
      ],
      { problem: editor.problem, empty, leading: hasContent(this.props.leading) },
    );
  }
}

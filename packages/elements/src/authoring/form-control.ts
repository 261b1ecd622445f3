import { type Child, type HtmlBuilder, ref } from '@tansy/html';
import { show } from '@tansy/html/internal';
import type { WidgetMsg } from '../shared/base/widget.js';
import {
  CarriedControl,
  type ControlOwner,
  type FieldParts,
} from '../shared/control/carried-control.js';
import { sameValue } from '../shared/control/field-value.js';
import { fieldStyles } from '../shared/control/field.styles.js';
import type { FieldState } from '../shared/control/frame.js';
import { controlsIn } from '../shared/focus/controls-in.js';
import type { WidgetLanguage } from './language.js';

/** Options of {@link formControl}. */
export interface FormControlOptions<Value> {
  /** The value while there is none, such as `null` or `[]`. It is what `required` refuses. */
  readonly empty: Value;
  /** Its entries in the form's data. By default it is the value as text, or each item of a list. */
  entries?(value: Value): readonly string[];
  /** What is wrong with a value. It shows as the error, and blocks the form. */
  problem?(value: Value): string | undefined;
  /** Its label is above one `controlBox`, so a theme may float it there. The root then shows when it is empty. */
  readonly boxed?: boolean;
  /** Whether a `boxed` control shows nothing, if that is not just when its value is `empty`. */
  blank?(value: Value): boolean;
  /** Whether a `boxed` control has something before its text, such as an icon. */
  leading?(): boolean;
  /** The form is being reset: drop what is not the value, such as typed text. It runs as an update. */
  reset?(): void;
  /** The form is being submitted: turn typed text into the value. It runs as an update. */
  commit?(): void;
}

/** A control's value, its label, hint and error, and its tie to a form. */
export interface FormControl<Value> {
  /** The value, whoever holds it: `bind`, the parent through `value`, or the control from `defaultValue`. */
  readonly value: Value;
  /** Whether it is `disabled` or `readonly`. */
  readonly locked: boolean;
  /** The id of the label, to name a popup by. */
  readonly labelId: string;
  /** Its language, which it follows by itself. */
  readonly language: WidgetLanguage;
  /** Takes a value that the user gave, unless it is locked, and emits `change` if it is new. Call it in an update. */
  change(value: Value): void;
  /** Marks the one element that the label names: a native control, or a group around several. */
  main<Main extends { aria: unknown }>(main: Main): Main;
  /** The whole field: the label, `content`, the hint and the error. The label of a `group` takes no click. */
  view(content: Child<WidgetMsg>, options?: { readonly group?: boolean }): Child<WidgetMsg>;
}

function checkParts(widget: string, parts: FieldParts): void {
  const lacking = Object.keys(fieldStyles).find((name) => !parts?.[name as keyof FieldParts]);
  if (!lacking) return;
  throw new TypeError(
    `${widget}: formControl needs the part ${show(lacking)}. Spread fieldStyles into defineParts.`,
  );
}

function entriesOf(widget: string, value: unknown): string[] {
  return [value ?? ''].flat().map((each: unknown) => {
    if (typeof each !== 'object') return String(each as string);
    throw new TypeError(
      `${widget}: ${show(each)} has no text for its form. Give formControl an entries function.`,
    );
  });
}

/**
 * Makes a widget a form control. Keep it in a field. The widget has `fieldProps`, the props `value` and
 * `defaultValue`, a `change` event, and `fieldStyles` among its parts.
 */
export function formControl<Value>(
  widget: ControlOwner<Value>,
  parts: FieldParts,
  options: FormControlOptions<NoInfer<Value>>,
): FormControl<Value> {
  const { name } = widget.constructor;
  checkParts(name, parts);
  const main = ref<HTMLElement>();
  const carried = new CarriedControl<Value>(widget, parts, {
    ...options,
    entries: (value) => options.entries?.(value) ?? entriesOf(name, value),
    isEmpty: (value) => sameValue(value, options.empty),
    focus: () => main.current && (controlsIn(main.current)[0] ?? main.current).focus(),
  });
  const { field } = carried;
  const isLocked = (): boolean => Boolean(widget.props.disabled || widget.props.readonly);
  const boxState = (): FieldState => ({
    empty: options.blank?.(carried.value) ?? sameValue(carried.value, options.empty),
    leading: !!options.leading?.(),
  });
  return {
    get value() {
      return carried.value;
    },
    get locked() {
      return isLocked();
    },
    labelId: field.labelId,
    language: field.language as WidgetLanguage,
    change(value) {
      // A fieldset may have disabled it while its popup was open.
      if (!isLocked() && !main.current?.matches(':disabled')) carried.held.change(value);
    },
    main: <Main>(builder: Main) =>
      field
        .describe(builder as HtmlBuilder<'div'>, carried.problem)
        .ref(main)
        .id(field.id)
        .aria('labelledby', field.labelId) as Main,
    view: (content, { group = false } = {}) =>
      carried.view(content, group, options.boxed ? boxState() : {}),
  };
}

import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import { Language } from '../../i18n/language.js';
import { uniqueId } from '../base/unique-id.js';
import type { FieldProps } from './field.props.js';
import type { fieldStyles } from './field.styles.js';

type Owner = { readonly props: FieldProps<never> | FieldProps<unknown> };
type Parts = Record<keyof typeof fieldStyles, Part>;

/** What a field's root shows for styles to go by. Only a field with a box says whether it is `empty`. */
export interface FieldState {
  readonly problem?: string | undefined;
  readonly empty?: boolean | undefined;
  readonly leading?: boolean;
}

/** The placeholder of an input that has none. By `:placeholder-shown`, a theme sees text that no script has. */
export const BLANK = ' ';

const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);

/**
 * The label, hint and error around a control, and the ids that join them to it. Each `problem` is
 * the control's own finding, which wins over `error`.
 */
export class FieldFrame {
  readonly language: Language;
  readonly #owner: Owner;
  readonly #parts: Parts;
  readonly #id = uniqueId();
  #attached: { bind: unknown; detach: (() => void) | undefined } | undefined;

  constructor(owner: Owner, parts: Parts) {
    this.#owner = owner;
    this.#parts = parts;
    this.language = new Language(owner);
  }

  /** The id of the main control. */
  get id(): string {
    return this.#owner.props.id ?? this.#id;
  }

  /** The id of the label. */
  get labelId(): string {
    return `${this.#id}-label`;
  }

  /** The name under which its form submits the value. */
  get name(): string | undefined {
    return this.#owner.props.name ?? this.#owner.props.bind?.name;
  }

  /** What shows as the error. */
  error(problem?: string): Child {
    return problem || this.#owner.props.error || this.#owner.props.bind?.error?.();
  }

  /** The ids of what describes the control: `id`, the error and the hint. */
  describedBy(problem?: string, id?: string): string {
    const error = this.error(problem) && `${this.#id}-error`;
    return [id, error, this.#owner.props.hint && `${this.#id}-hint`].filter(Boolean).join(' ');
  }

  /** Marks any element as described by `id`, the hint and the error, and as invalid while there is one. */
  describe<Control extends { aria: unknown }>(
    control: Control,
    problem?: string,
    id?: string,
  ): Control {
    const described: unknown = (control as unknown as HtmlBuilder<'div'>)
      .aria('invalid', this.error(problem) ? true : undefined)
      .aria('describedby', this.describedBy(problem, id) || undefined);
    return described as Control;
  }

  /** A native input that is joined to the frame. */
  input(problem?: string): HtmlBuilder<'input'> {
    const { disabled, readonly, required } = this.#owner.props;
    return this.describe(html.input(), problem)
      .id(this.id)
      .disabled(!!disabled)
      .readonly(!!readonly)
      .required(!!required);
  }

  /** The label of the main control. That of a `group` is plain text, for `aria-labelledby`. */
  label(group = false): HtmlBuilder<'span'> {
    const { label, labelHidden, required } = this.#owner.props;
    return ((group ? html.span() : html.label().for(this.id)) as HtmlBuilder<'span'>)
      .part(this.#parts.label)
      .id(this.labelId)
      .dataset('hidden', flag(labelHidden))
      .dataset('required', flag(required))
      .add(label);
  }

  /** The hint and the error. `news` is for screen readers, and shares the error's live region. */
  notes(problem?: string, ...news: Child[]): Child[] {
    const note = (name: 'hint' | 'error', content: Child): Child =>
      content ? html.div().part(this.#parts[name]).id(`${this.#id}-${name}`).add(content) : null;
    // A live region has to be on the page before its text is.
    const live = html.div().aria('live', 'polite');
    const error = note('error', this.error(problem));
    return [note('hint', this.#owner.props.hint), live.add(error, ...news)];
  }

  /** The empty box around everything, for a control that lays out its own label and notes. */
  root(state: FieldState = {}, box: HtmlBuilder<'div'> = html.div()): HtmlBuilder<'div'> {
    const { props } = this.#owner;
    const root = box
      .part(this.#parts.root)
      .class(props.class)
      .dataset('size', props.size)
      .dataset('boxed', flag(state.empty !== undefined))
      .dataset('empty', flag(state.empty))
      .dataset('leading', flag(state.leading))
      .dataset('invalid', flag(this.error(state.problem)))
      .onMount(this.language.follow)
      .onMount(() => () => this.#attach());
    if (!props.bind?.attach && !this.#attached) return root;
    return root
      .onRender((node) => this.#attach(node))
      .on('focusout', ({ currentTarget, relatedTarget }) => {
        // Turning to another window is not leaving the field.
        const stays = currentTarget.contains(relatedTarget as Node | null);
        if (!stays && currentTarget.ownerDocument.hasFocus()) props.bind?.leave?.();
      });
  }

  #attach(root?: HTMLElement): void {
    const bind = root && this.#owner.props.bind;
    if (bind === this.#attached?.bind) return;
    this.#attached?.detach?.();
    this.#attached = bind && { bind, detach: bind.attach?.(root) };
  }

  /** The whole field around `control`, with the label above it. */
  frame<Msg>(control: Child<Msg>, state: FieldState = {}, group = false): Child<Msg> {
    return this.root(state).add(this.label(group), control as Child, ...this.notes(state.problem));
  }
}

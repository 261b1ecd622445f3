import type { PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { indexForKey, type Orientation, ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { ifCaretStays, isTextField, movesCaret } from '../../shared/focus/caret.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { TabStop } from '../../shared/focus/tab-stop.js';
import { toolbarParts as parts } from './toolbar.styles.js';

/** The props of a {@link Toolbar}. */
export interface ToolbarProps extends WidgetProps {
  /** Names it for assistive technology. */
  label: string;
  /** Its controls, given with `.add()`. */
  children?: Child;
  /** The way that they run. */
  orientation?: Orientation;
}

// Tab goes through the parts of a date or a time.
const SEGMENTED = '[type^=date], [type=time], [type=month], [type=week]';

/** Whether a control would keep every arrow that runs the toolbar's way. It has other keys for its work. */
function traps(control: Element, orientation: Orientation): boolean {
  if (control.matches(`[type=radio], [type=range], ${SEGMENTED}`)) return true;
  return (
    orientation === 'vertical' &&
    control.matches(':is(input, [aria-haspopup]):not([aria-expanded=true])')
  );
}

/** Controls that share one tab stop, with the arrow keys between them: `Toolbar.build().label('Format').add(…)`. */
export class Toolbar extends Widget<ToolbarProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    children: 'content',
    orientation: { kind: ORIENTATIONS, default: 'horizontal' },
  } as const satisfies PropDeclarations<ToolbarProps>;

  readonly #stop = new TabStop();

  /** The control that a key leads to, if any. */
  #destination(event: KeyboardEvent): HTMLElement | undefined {
    const controls = this.#stop.controls(event.currentTarget as HTMLElement);
    const from = controls.indexOf(event.composedPath()[0] as HTMLElement);
    const to = indexForKey(event, this.props.orientation!, from, controls.length);
    return from < 0 || to === undefined ? undefined : controls[to];
  }

  #onKey(event: KeyboardEvent): void {
    const control = event.composedPath()[0] as HTMLElement;
    const next = event.defaultPrevented ? undefined : this.#destination(event);
    if (!next) return;
    const isKept = isTextField(control) && movesCaret(control, event.key);
    if (isKept === undefined) ifCaretStays(control, () => next.focus());
    if (isKept !== false) return;
    event.preventDefault();
    next.focus();
  }

  /** The arrows that run across the toolbar go round a group of radio buttons, and choose none. */
  #nextInGroup(event: KeyboardEvent, radio: HTMLInputElement): HTMLElement | undefined {
    const group = (
      this.#stop.controls(event.currentTarget as HTMLElement) as HTMLInputElement[]
    ).filter(({ type, name }) => type === 'radio' && name === radio.name);
    const across = this.props.orientation === 'vertical' ? 'horizontal' : 'vertical';
    const to = indexForKey(event, across, group.indexOf(radio), group.length);
    return to === undefined || !group.includes(radio) ? undefined : group[to];
  }

  /** The controls after one that traps the arrows would be out of the keyboard's reach. */
  readonly #takeArrows = (root: HTMLElement): (() => void) => {
    const take = (event: KeyboardEvent): void => {
      const control = event.composedPath()[0] as HTMLInputElement;
      if (!event.key?.startsWith('Arrow') || !traps(control, this.props.orientation!)) return;
      const next = this.#destination(event) ?? this.#nextInGroup(event, control);
      if (!next) return;
      event.preventDefault();
      event.stopPropagation();
      next.focus();
    };
    root.addEventListener('keydown', take, true);
    return () => root.removeEventListener('keydown', take, true);
  };

  view(): Child {
    const { label, children, orientation } = this.props;
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role('toolbar')
      .aria('label', label)
      .aria('orientation', orientation)
      .on('keydown', (event) => this.#onKey(event))
      .on('focusin', (event) => this.#stop.place(event.currentTarget, event.composedPath()[0]))
      .onMount((root) => this.#stop.watch(root))
      .onMount(this.#takeArrows)
      .add(children);
  }
}

import type { PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { indexForKey, isRtl, type Orientation, ORIENTATIONS } from '../roving/arrow-keys.js';
import { Widget, type WidgetProps, widgetProps } from '../widget/widget.js';
import { TabStop } from '../roving/tab-stop.js';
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

/** Whether a text field needs this key for its caret. At the edge of its text, it lets an arrow go. */
function movesCaret(control: HTMLElement, key: string): boolean {
  const { selectionStart: start, selectionEnd: end, value } = control as HTMLInputElement;
  if (control.isContentEditable || control.localName === 'textarea') return true;
  if (!control.matches('input:read-write')) return false;
  if (!/Left|Right/.test(key) || start === null || start !== end) return true;
  return (key === 'ArrowLeft') === isRtl(control) ? end! < value.length : start > 0;
}

/** Whether a control would keep every arrow that runs the toolbar's way. It has other keys for its work. */
function traps(control: Element, orientation: Orientation): boolean {
  if (control.matches('[type=radio], [type=range]')) return true;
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

  /** Moves the focus by a key. Says whether it did. */
  #move(event: KeyboardEvent): boolean {
    const controls = this.#stop.controls(event.currentTarget as HTMLElement);
    const from = controls.indexOf(event.composedPath()[0] as HTMLElement);
    const to = indexForKey(event, this.props.orientation!, from, controls.length);
    if (from < 0 || to === undefined) return false;
    event.preventDefault();
    controls[to]!.focus();
    return true;
  }

  #onKey(event: KeyboardEvent): void {
    const control = event.composedPath()[0] as HTMLElement;
    if (!event.defaultPrevented && !movesCaret(control, event.key)) this.#move(event);
  }

  /** The controls after one that traps the arrows would be out of the keyboard's reach. */
  readonly #takeArrows = (root: HTMLElement): (() => void) => {
    const take = (event: KeyboardEvent): void => {
      const control = event.composedPath()[0] as Element;
      if (!event.key?.startsWith('Arrow') || !traps(control, this.props.orientation!)) return;
      if (this.#move(event)) event.stopPropagation();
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

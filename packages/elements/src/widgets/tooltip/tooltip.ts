import type { Handle, PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { isTab } from '../../shared/base/key-events.js';
import { ancestorsOf, focusedElement } from '../../shared/focus/focus.js';
import { openPopup } from '../../shared/overlay/popup.js';
import { physical, PLACEMENTS, type PopupPlacement } from '../../shared/overlay/placements.js';
import { idFrom, setAttributes, Trigger } from '../../shared/overlay/trigger.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { tooltipParts as parts } from './tooltip.styles.js';

/** The props of a {@link Tooltip}. */
export interface TooltipProps extends WidgetProps {
  /** What it says, which also describes the control. With none, nothing shows. */
  text: string;
  /** Where it goes if there is room. */
  placement?: PopupPlacement;
  /** How many milliseconds the pointer must be on the control first. */
  delay?: number;
  /** Content with the control that it describes, given with `.add()`. */
  children?: Child;
}

/** The milliseconds that the pointer has for crossing from the control to the tooltip. */
const GRACE = 150;

/** Hides the tooltip that shows. There is one at a time, and the next need not wait. */
let hideCurrent: (() => void) | undefined;

function describeBy(control: Element, id: string): () => void {
  const write = (...more: string[]): void => {
    const ids = control.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
    const value = [...ids.filter((each) => each !== id), ...more].join(' ');
    if (value) control.setAttribute('aria-describedby', value);
    else control.removeAttribute('aria-describedby');
  };
  write(id);
  return () => write();
}

/** A short description on hover and keyboard focus: `Tooltip.build().text('Saves a copy').add(button)`. */
export class Tooltip extends Widget<TooltipProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    text: 'string',
    placement: { kind: PLACEMENTS, default: 'top' },
    delay: { kind: 'number', default: 500 },
    children: 'content',
  } as const satisfies PropDeclarations<TooltipProps>;

  readonly #ownId = uniqueId();
  readonly #trigger = new Trigger(
    () => ({ 'aria-description': this.props.text || undefined }),
    (control) => this.#describe(control),
  );
  #open = false;
  #timer: Handle | undefined;
  /** Whether the pointer has had its turn since it came, so that a dismissed tooltip stays away. */
  #hovered = false;
  /** Whether it shows for the keyboard, and so outlasts the pointer. */
  #focused = false;
  /** Whether the focus left for an overlay or another window, which will hand it back. */
  #lent = false;

  get #id(): string {
    return this.props.id ?? this.#ownId;
  }

  #describe(control: HTMLElement): () => void {
    const { text } = this.props;
    // A server has put it there.
    if (control.getAttribute('aria-description') === text)
      control.removeAttribute('aria-description');
    // On an icon button it mostly repeats the name, which should not be said twice.
    const repeats = text === (control.ariaLabel ?? control.textContent?.trim());
    if (!text || repeats) return () => {};
    if (this.#open && idFrom(control, this.#id)) return describeBy(control, this.#id);
    if (control.hasAttribute('aria-description')) return () => {};
    return setAttributes(control, { 'aria-description': text });
  }

  #set(open: boolean, wait = 0): void {
    this.#timer?.cancel();
    const message = act(open ? 'show' : 'hide', () => {
      this.#open = open;
      this.#focused &&= open;
    });
    if (wait) this.#timer = this.orders.after(wait, message);
    else if (open !== this.#open) this.send(message);
  }

  readonly #hide = (): void => this.#set(false);

  // Not `pointerenter`, which also comes when a dialog closes over a resting pointer.
  #onMove(event: PointerEvent): void {
    if (this.#hovered || event.pointerType === 'touch' || event.buttons) return;
    const { anchor } = this.#trigger;
    if (
      !event.composedPath().includes(anchor) ||
      anchor.matches('[aria-haspopup][aria-expanded=true]')
    )
      return;
    this.#hovered = true;
    this.#set(true, hideCurrent ? 0 : this.props.delay);
  }

  #onLeave(): void {
    this.#hovered = false;
    if (!this.#focused) this.#set(false, this.#open ? GRACE : 0);
  }

  #onFocus(event: Event): void {
    if (!this.#trigger.owns(event)) return;
    const returns = this.#lent;
    this.#lent = false;
    if (returns || !this.#trigger.control!.matches(':focus-visible')) return;
    this.#focused = true;
    this.#set(true);
  }

  #onBlur(event: FocusEvent): void {
    if (!this.#trigger.owns(event)) return;
    const control = this.#trigger.control!;
    this.#hide();
    // An opening dialog may take the focus away first, and place it afterwards.
    queueMicrotask(() => {
      const next = focusedElement(control) ?? (event.relatedTarget as Element | null);
      const overlay = ancestorsOf(next).find((node) => node.matches('dialog, [popover]'));
      this.#lent = overlay ? !ancestorsOf(control).includes(overlay) : next === control;
    });
  }

  readonly #show = (popup: HTMLElement): (() => void) => {
    hideCurrent?.();
    hideCurrent = this.#hide;
    const reference = this.#trigger.anchor;
    const placement = physical(this.props.placement!, reference);
    // As its own anchor it has no focus to give back, and a press on the control is outside.
    const options = { anchor: popup, reference, placement, gap: 6, dismiss: this.#hide };
    const close = openPopup(popup, options);
    return () => {
      if (hideCurrent === this.#hide) hideCurrent = undefined;
      close();
    };
  };

  view(): Child<WidgetMsg> {
    const { text, children } = this.props;
    const content = this.#trigger
      .view(children)
      .on('pointermove', (event) => this.#onMove(event))
      .on('pointerleave', () => this.#onLeave())
      .on('pointerdown', this.#hide)
      .on('click', this.#hide)
      .on('focusin', (event) => this.#onFocus(event))
      .on('focusout', (event) => this.#onBlur(event))
      // An overlay that the user tabs out of never hands the focus back.
      .on('keyup', (event) => (isTab(event) ? this.#onFocus(event) : undefined));
    const popup = html
      .span()
      .part(parts.popup)
      .id(this.#id)
      .role('tooltip')
      .attr('popover', 'manual')
      .on('pointerenter', () => this.#timer?.cancel())
      .on('pointerleave', () => this.#onLeave())
      .onMount(this.#show)
      .add(html.span().part(parts.text).add(text));
    const root = html.span().part(parts.root).class(this.props.class);
    return root.onRender(this.#trigger.sync).add(content, this.#open && !!text && popup);
  }
}

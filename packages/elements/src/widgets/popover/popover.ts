import { controlled, type PropDeclarations } from '@tansy/core';
import { type Child, html } from '@tansy/html';
import { focusInside } from '../../shared/focus/first-focus.js';
import { ancestorsOf, focusedElement } from '../../shared/focus/focus.js';
import { keepFocusIn } from '../../shared/focus/keep-focus.js';
import { watchFocus } from '../../shared/focus/watch-focus.js';
import { openPopup } from '../../shared/overlay/popup.js';
import { physical, PLACEMENTS, type PopupPlacement } from '../../shared/overlay/placements.js';
import { openerAria, Trigger } from '../../shared/overlay/trigger.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { popoverParts as parts } from './popover.styles.js';

/** The props of a {@link Popover}. */
export interface PopoverProps extends WidgetProps {
  /** Names the popup for assistive technology. */
  label: string;
  /** Content with the button that opens and closes it. */
  trigger: Child;
  /** Whether it is open. Inline, giving it makes the parent its owner. */
  open?: boolean;
  /** Whether it starts open, when nothing controls `open`. */
  defaultOpen?: boolean;
  /** Where it goes if there is room. */
  placement?: PopupPlacement;
  /** Its content, given with `.add()`. It is in the page only while the popover is open. */
  children?: Child;
}

/** The events of a {@link Popover}. */
export interface PopoverEvents {
  /** The user asked for it to open. */
  open: undefined;
  /** The user asked for it to close. */
  close: undefined;
}

/** Content beside a button, which leaves the page in use: `Popover.build().label('Share').trigger(…).add(…)`. */
export class Popover extends Widget<PopoverProps, PopoverEvents> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    trigger: 'content',
    open: 'boolean',
    defaultOpen: 'boolean',
    placement: { kind: PLACEMENTS, default: 'bottom-start' },
    children: 'content',
  } as const satisfies PropDeclarations<PopoverProps>;
  static events = ['open', 'close'] as const;

  readonly #open = controlled(this, 'open', 'defaultOpen', false);
  readonly #ownId = uniqueId();
  readonly #trigger = new Trigger((control) => openerAria('dialog', this.#id, this.open, control));

  /** Whether it is open now. */
  get open(): boolean {
    return this.#open.get();
  }

  get #id(): string {
    return this.props.id ?? this.#ownId;
  }

  #request(open: boolean): WidgetMsg {
    const name = open ? 'open' : 'close';
    return act(name, () => {
      if (open === this.open) return;
      this.#open.set(open);
      this.orders.emit(name);
    });
  }

  readonly #show = (popup: HTMLElement): (() => void) => {
    const { anchor } = this.#trigger;
    const dismiss = (): void => this.send(this.#request(false));
    const placement = physical(this.props.placement!, anchor);
    const close = openPopup(popup, { anchor, placement, gap: 6, dismiss });
    focusInside(popup);
    const release = keepFocusIn(popup);
    const onFocus = (): void => {
      const around = ancestorsOf(focusedElement(popup));
      // A dialog that its content opens gives the focus back to that content.
      const modal = around.find((node) => node.matches(':modal'));
      if (modal && !ancestorsOf(popup).includes(modal)) return;
      if (!around.includes(popup) && !around.includes(anchor)) dismiss();
    };
    const unwatch = watchFocus(popup, onFocus);
    return () => {
      unwatch();
      release();
      close();
    };
  };

  view(): Child<WidgetMsg> {
    const { label, trigger, children } = this.props;
    const opener = this.#trigger
      .view(trigger)
      .on('click', (event) => (this.#trigger.takes(event) ? this.#request(!this.open) : undefined));
    const popup = html
      .div()
      .part(parts.popup)
      .id(this.#id)
      .role('dialog')
      .aria('label', label)
      .attr('popover', 'manual')
      .tabindex(-1)
      .onMount(this.#show)
      .add(html.div().part(parts.body).add(children));
    const root = html.span().part(parts.root).class(this.props.class);
    return root.onRender(this.#trigger.sync).add(opener, this.open && popup);
  }
}

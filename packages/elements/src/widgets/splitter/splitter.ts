import { controlled, type PropDeclarations } from '@tansy/core';
import { type Child, html, type HtmlBuilder, type Part } from '@tansy/html';
import { dragsAlong } from '../../shared/base/drag-start.js';
import { isRtl, type Orientation, ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { uniqueId } from '../../shared/base/unique-id.js';
import {
  act,
  Widget,
  type WidgetMsg,
  type WidgetProps,
  widgetProps,
} from '../../shared/base/widget.js';
import { splitterParts as parts } from './splitter.styles.js';

const STEP = 2;

/** The props of a {@link Splitter}. */
export interface SplitterProps extends WidgetProps {
  /** The name of the first pane, which the handle takes. */
  label: string;
  /** The content of the first pane. */
  leading?: Child;
  /** The content of the second pane. */
  trailing?: Child;
  /** The first pane's share, in per cent. Inline, giving it makes the parent its owner. */
  value?: number;
  /** The share that it starts with, and that a double click goes back to. By default 50. */
  defaultValue?: number;
  /** The least share. */
  min?: number;
  /** The greatest share. */
  max?: number;
  /** Whether the panes are side by side, or one above the other. */
  orientation?: Orientation;
}

/** The events of a {@link Splitter}. */
export interface SplitterEvents {
  /** The user moved the handle. It carries the first pane's share. */
  change: number;
}

/** Two panes with a handle between them: `Splitter.build().label('Files').leading(…).trailing(…)`. */
export class Splitter extends Widget<SplitterProps, SplitterEvents> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    leading: 'content',
    trailing: 'content',
    value: 'number',
    defaultValue: 'number',
    min: { kind: 'number', default: 10 },
    max: { kind: 'number', default: 90 },
    orientation: { kind: ORIENTATIONS, default: 'horizontal' },
  } as const satisfies PropDeclarations<SplitterProps>;
  static events = ['change'] as const;

  readonly #value = controlled(this, 'value', 'defaultValue', 50);
  readonly #id = uniqueId();
  /** The share before Enter collapsed the first pane. */
  #before: number | undefined;
  /** The press on the handle, until it has turned into a drag. */
  #press: PointerEvent | undefined;

  /** The first pane's share, in per cent. */
  get value(): number {
    return this.#within(this.#value.get());
  }

  #within(share: number): number {
    const { min = 0, max = 100 } = this.props;
    return Math.min(Math.max(Number.isFinite(share) ? share : 50, min, 0), max, 100);
  }

  #move(share: number): WidgetMsg {
    return act('move', () => {
      const next = this.#within(Math.round(share * 10) / 10);
      if (next === this.value) return;
      this.#value.set(next);
      this.orders.emit('change', next);
    });
  }

  #onKey(event: KeyboardEvent): WidgetMsg | undefined {
    const { value } = this;
    const isCollapsed = value === this.#within(0);
    const step = event.shiftKey ? 5 * STEP : STEP;
    const across = isRtl(event.currentTarget) ? -step : step;
    const arrows: Record<string, number> =
      this.props.orientation === 'vertical'
        ? { ArrowUp: value - step, ArrowDown: value + step }
        : { ArrowLeft: value - across, ArrowRight: value + across };
    const ends: Record<string, number> = {
      Home: 0,
      End: 100,
      Enter: isCollapsed ? (this.#before ?? 50) : 0,
    };
    const to = arrows[event.key] ?? ends[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return undefined;
    event.preventDefault();
    if (!isCollapsed) this.#before = value;
    return this.#move(to);
  }

  #onPress(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button) return;
    this.#press = event;
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  #onDrag(event: PointerEvent & { currentTarget: HTMLElement }): WidgetMsg | undefined {
    const { currentTarget: handle, pointerId, clientX, clientY } = event;
    const vertical = this.props.orientation === 'vertical';
    if (!handle.hasPointerCapture(pointerId)) return undefined;
    if (this.#press && !dragsAlong(this.#press, event, vertical)) return undefined;
    this.#press = undefined;
    const box = handle.parentElement!.getBoundingClientRect();
    if (vertical) return this.#move((100 * (clientY - box.top)) / box.height);
    return this.#move(
      (100 * (isRtl(handle) ? box.right - clientX : clientX - box.left)) / box.width,
    );
  }

  view(): Child<WidgetMsg> {
    const { label, leading, trailing, orientation } = this.props;
    const { value } = this;
    // Not a class, as a drag gives it a new value in each frame. A pane with no room is out of reach.
    const pane = (part: Part, share: number): HtmlBuilder<'div'> =>
      html
        .div()
        .part(part)
        .attr('style', `flex: ${share} 1 0`)
        .inert(share === 0);
    const handle = html
      .div()
      .part(parts.handle)
      .role('separator')
      .tabindex(0)
      .aria('label', label)
      .aria('controls', this.#id)
      .aria('orientation', orientation === 'vertical' ? 'horizontal' : 'vertical')
      .aria('valuenow', value)
      .aria('valuemin', this.#within(0))
      .aria('valuemax', this.#within(100))
      .on('keydown', (event) => this.#onKey(event))
      .on('pointerdown', (event) => this.#onPress(event))
      .on('pointermove', (event) => this.#onDrag(event))
      .on('dblclick', () => this.#move(this.#value.initial()));
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .dataset('orientation', orientation)
      .add(
        pane(parts.leading, value).id(this.#id).add(leading),
        handle,
        pane(parts.trailing, 100 - value).add(trailing),
      );
  }
}

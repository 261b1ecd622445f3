import type { PropDeclarations, PropsBuilder } from '@tansy/core';
import { type Child, html, ref } from '@tansy/html';
import { flush, isBeforeScript, type Message, type Sent } from '@tansy/html/internal';
import { ORIENTATIONS } from '../../shared/focus/arrow-keys.js';
import { FieldValue, sameValue } from '../../shared/control/field-value.js';
import { type FieldProps, fieldProps } from '../../shared/control/field.props.js';
import { type FormHooks, joinForm } from '../../shared/control/form.js';
import { FieldFrame } from '../../shared/control/frame.js';
import { clamp, fit, move } from '../../shared/numbers/range.js';
import { dragsAlong } from '../../shared/base/drag-start.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { type Drag, isMirrored, valueAt } from './drag.js';
import { marksOf, placeAt, viewMarks } from './marks.js';
import {
  formatterOf,
  numbersOf,
  scaleOf,
  type SliderProps,
  type SliderValue,
} from './slider.props.js';
import { sliderStrings } from './slider.strings.js';
import { sliderParts } from './slider.styles.js';
import { fractionOf, keyTarget, limitsOf, nearestThumb, placed } from './thumbs.js';

export type { SliderProps };

/** The events of a Slider. */
export interface SliderEvents<Value extends SliderValue = number> {
  /** The user moved a thumb. It comes for each step of a drag. */
  change: Value;
  /** A drag or a key press has ended on another value. */
  commit: Value;
}

// The intersection keeps this name in errors, which would otherwise list every static member.
type SliderOf<Value extends SliderValue> = typeof Slider<Value> & object;

/** A number, or a range between two, picked along a track. */
export class Slider<Value extends SliderValue = number> extends Widget<
  SliderProps<Value>,
  SliderEvents<Value>
> {
  /** Its parts, for `.styles()`, `.onPart()` and themes. */
  static parts = sliderParts;
  static props = {
    ...fieldProps,
    // A number, or a pair of them.
    value: 'object',
    defaultValue: 'object',
    min: 'number',
    max: 'number',
    step: 'number',
    largeStep: 'number',
    marks: 'object',
    orientation: ORIENTATIONS,
    format: 'object',
    valueHidden: 'boolean',
  } as const satisfies PropDeclarations<SliderProps>;
  static events = ['change', 'commit'] as const;

  /** Starts a props builder. `Value` is a pair of numbers for two thumbs. */
  static override build<Value extends SliderValue = number>(): PropsBuilder<
    SliderOf<Value>,
    never,
    'label'
  >;
  /** Starts a props builder for a routed child. */
  static override build<
    Value extends SliderValue = number,
    const Parent extends Message = WidgetMsg,
  >(
    mapper: (message: WidgetMsg) => Parent,
  ): PropsBuilder<SliderOf<Value>, Sent<Parent>, 'label', true>;
  /** Cannot be called. It lets the two above stand in for the `build` of every Element. */
  static override build(this: never): never;
  static override build(mapper?: unknown): unknown {
    return super.build(mapper as never);
  }

  readonly #value: FieldValue<Value | null> = new FieldValue<Value | null>(this as never, null);
  readonly #field: FieldFrame = new FieldFrame(this as { props: FieldProps<unknown> }, sliderParts);
  readonly #track = ref<HTMLDivElement>();
  /** From the last props that were right. */
  #scale = scaleOf(this.props);
  /** Whether the last value was a pair, which `null` does not say. */
  #paired = Array.isArray(this.props.defaultValue);
  #drag: Drag | undefined;

  readonly #form: FormHooks = {
    reset: () => this.send(act('reset', () => this.#set(this.#thumbsFor(this.#value.initial())))),
    // The parent may have refused the last value.
    submit: flush,
  };

  /** The number, or the pair, within the limits. */
  get value(): Value {
    return this.#asValue(this.#thumbs);
  }

  override propsChanged(): void {
    this.#scale = scaleOf(this.props);
  }

  get #thumbs(): number[] {
    return this.#thumbsFor(this.#value.get());
  }

  get #vertical(): boolean {
    return this.props.orientation === 'vertical';
  }

  get #inputs(): HTMLInputElement[] {
    return [...(this.#track.current?.querySelectorAll('input') ?? [])];
  }

  get #locked(): boolean {
    return this.#inputs[0]?.matches(':disabled, [readonly]') ?? true;
  }

  #thumbsFor(value: Value | null): number[] {
    const scale = this.#scale;
    if (value === null) return this.#paired ? [scale.min, fit(scale.max, scale)] : [scale.min];
    const numbers = numbersOf(value).map((number) => clamp(number, scale));
    this.#paired = numbers.length === 2;
    return numbers.sort((a, b) => a - b);
  }

  #asValue(thumbs: number[]): Value {
    return (thumbs.length === 2 ? thumbs : thumbs[0]) as unknown as Value;
  }

  #set(thumbs: number[]): void {
    if (!sameValue(thumbs, this.#thumbs)) this.#value.change(this.#asValue(thumbs));
    // A `change` handler may submit the form before the next render.
    for (const [thumb, input] of this.#inputs.entries()) input.value = String(thumbs[thumb]);
  }

  #place(thumb: number, to: number): void {
    if (!this.#locked) this.#set(placed(this.#thumbs, thumb, to, this.#scale));
  }

  /** Waits for the render, by when the parent has taken the value or refused it. */
  #commit(before: readonly number[]): void {
    this.orders.afterRender(() => {
      if (!sameValue(before, this.#thumbs)) this.orders.emit('commit', this.value);
    });
  }

  #step(thumb: number, to: number): WidgetMsg {
    return act('step', () => {
      this.#commit(this.#thumbs);
      this.#place(thumb, to);
    });
  }

  #onKey(event: KeyboardEvent, thumb: number): WidgetMsg | undefined {
    if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
    const mirrored = isMirrored(this.#track.current!, this.#vertical);
    const to = keyTarget(event.key, this.#thumbs[thumb]!, this.#scale, mirrored);
    if (to === undefined) return undefined;
    event.preventDefault();
    return this.#step(thumb, to);
  }

  /** A screen reader's swipe moves the native input, perhaps by less than a step. */
  #onInput(to: number, thumb: number): WidgetMsg {
    const scale = this.#scale;
    const from = this.#thumbs[thumb]!;
    const isShort = to !== from && Math.abs(to - from) < scale.step;
    return this.#step(thumb, isShort ? move(from, Math.sign(to - from) * scale.step, scale) : to);
  }

  #valueAt(event: PointerEvent): number {
    return valueAt(event, this.#track.current!, this.#vertical, this.#scale);
  }

  #focus(thumb: number): void {
    this.#inputs[thumb]?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }

  #onPress(event: PointerEvent & { currentTarget: HTMLElement }): WidgetMsg | undefined {
    if (event.button || !event.isPrimary) return undefined;
    const target = event.target as HTMLElement;
    const before = this.#thumbs;
    const mark = target.closest<HTMLElement>('[data-part=mark]')?.dataset.value;
    const pointed = this.#valueAt(event);
    const at = mark ? Number(mark) : pointed;
    const thumb = nearestThumb(before, at);
    const atOnce = dragsAlong(event, event, this.#vertical);
    if (atOnce) this.#focus(thumb);
    if (this.#locked) return undefined;
    event.currentTarget.setPointerCapture(event.pointerId);
    const grabbed = target.dataset.part === 'thumb';
    const begin = (): void => {
      drag.begin = undefined;
      if (!atOnce) this.#focus(thumb);
      if (!grabbed) this.#place(thumb, at);
    };
    const drag: Drag = {
      press: event,
      begin,
      before,
      offset: (grabbed ? before[thumb]! : at) - pointed,
      thumb: grabbed && before[0] === before[1] ? undefined : thumb,
    };
    return act('press', () => {
      this.#drag = drag;
      if (atOnce) begin();
    });
  }

  #dragOf({ pointerId }: PointerEvent): Drag | undefined {
    return this.#drag?.press.pointerId === pointerId ? this.#drag : undefined;
  }

  #onMove(event: PointerEvent): WidgetMsg | undefined {
    const drag = this.#dragOf(event);
    if (!drag) return undefined;
    if (drag.begin && !dragsAlong(drag.press, event, this.#vertical)) return undefined;
    const to = fit(this.#valueAt(event) + drag.offset, this.#scale);
    if (to === this.#thumbs[drag.thumb ?? 0]) return undefined;
    const thumb = drag.thumb ?? nearestThumb(drag.before, to);
    if (drag.thumb === undefined || drag.begin) this.#focus((drag.thumb = thumb));
    drag.begin = undefined;
    return act('drag', () => this.#place(thumb, to));
  }

  #onRelease(event: PointerEvent): WidgetMsg | undefined {
    const drag = this.#dragOf(event);
    if (!drag) return undefined;
    return act('release', () => {
      this.#drag = undefined;
      // The browser has taken the gesture for a scroll.
      if (event.type === 'pointercancel') return this.#set([...drag.before]);
      // A finger that lifts without having dragged or scrolled was a tap.
      if (event.type === 'pointerup') drag.begin?.();
      this.#commit(drag.before);
    });
  }

  #viewThumb(thumbs: number[], thumb: number, text: string): Child<WidgetMsg> {
    const { label, readonly } = this.props;
    const field = this.#field;
    const value = thumbs[thumb]!;
    const [low, high] = limitsOf(thumbs, thumb, this.#scale);
    const strings = field.language.strings('slider', sliderStrings);
    const scale = this.#scale;
    const at = fractionOf(value, scale);
    const input = field
      .input()
      .part(sliderParts.input)
      .id(thumb ? undefined : field.id)
      .type('range')
      .required(false)
      .name(field.name)
      .min(low)
      .max(high)
      // With a step of its own, the browser would round a value that code gave.
      .attr('step', 'any')
      // Also its default, so that a reset leaves it be.
      .attr('value', String(value))
      // Until the script has come it lies along the track, and the browser moves it.
      .when(isBeforeScript() && !readonly, (native) =>
        native
          .dataset('served', String(thumbs.length))
          .attr('step', thumbs.every((each) => fit(each, scale) === each) ? scale.step : 'any')
          .attr(
            'style',
            `--_from:${fractionOf(low, scale) - at};--_to:${fractionOf(high, scale) - at}`,
          ),
      )
      .aria('label', this.#paired ? strings[thumb ? 'upper' : 'lower'](label) : undefined)
      .aria('valuetext', text)
      .aria('orientation', this.#vertical ? 'vertical' : undefined)
      .aria('readonly', readonly || undefined)
      .on('keydown', (event) => this.#onKey(event, thumb))
      .on('input', (event) => this.#onInput(event.currentTarget.valueAsNumber, thumb))
      .onRender((node) => {
        // After the limits, which would clamp it.
        node.value = String(value);
        joinForm(node, this.#form);
      });
    return html
      .div()
      .part(sliderParts.thumb)
      .dataset('dragging', this.#drag?.thumb === thumb ? '' : undefined)
      .attr('style', placeAt(at))
      .add(input);
  }

  view(): Child<WidgetMsg> {
    const { orientation, valueHidden, format } = this.props;
    const field = this.#field;
    const scale = this.#scale;
    const thumbs = this.#thumbs;
    const paired = thumbs.length === 2;
    const marks = marksOf(this.props.marks, scale);
    const texts = thumbs.map(formatterOf(this.props, field.language.locale));
    const announced = (thumb: number): string =>
      (!format && marks.find((mark) => mark.value === thumbs[thumb])?.label) || texts[thumb]!;
    const { range } = field.language.strings('slider', sliderStrings);
    const value = html.span().part(sliderParts.value).aria('hidden', true);
    const header = html
      .div()
      .part(sliderParts.header)
      .add(
        field.label(paired),
        !valueHidden && value.add(paired ? range(texts[0]!, texts[1]!) : texts[0]),
      );
    const [from, to] = (paired ? thumbs : [scale.min, ...thumbs]).map((each) =>
      fractionOf(each, scale),
    );
    const track = html
      .div()
      .part(sliderParts.track)
      .ref(this.#track)
      .add(
        html.div().part(sliderParts.fill).attr('style', placeAt(from!, to)),
        thumbs.map((_, thumb) => this.#viewThumb(thumbs, thumb, announced(thumb))),
      );
    const control = html
      .div()
      .part(sliderParts.control)
      .role(paired ? 'group' : undefined)
      .aria('labelledby', paired ? field.labelId : undefined)
      .dataset('orientation', orientation)
      .on('pointerdown', (event) => this.#onPress(event))
      // It would take the focus away from the thumb.
      .on('mousedown', (event) => event.preventDefault())
      .on('pointermove', (event) => this.#onMove(event))
      .on('pointerup', (event) => this.#onRelease(event))
      .on('pointercancel', (event) => this.#onRelease(event))
      .on('lostpointercapture', (event) => this.#onRelease(event))
      .onMount(() => () => (this.#drag = undefined))
      .add(track, viewMarks(marks, scale));
    return field
      .root()
      .dataset('orientation', orientation)
      .add(header, control, ...field.notes());
  }
}

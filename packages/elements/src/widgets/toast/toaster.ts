import { type Child, css, each, html, ref } from '@tansy/html';
import { CROSS, glyph } from '../../shared/icons/glyph.js';
import { iconView } from '../../shared/icons/icon-view.js';
import { Language } from '../../i18n/language.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import type { Tone } from '../../shared/base/vocabulary.js';
import { act, Widget, type WidgetMsg } from '../../shared/base/widget.js';
import { documentEvents } from '@tansy/core';
import { toneGlyph } from '../../shared/icons/tone-glyph.js';
import { focusedElement } from '../../shared/focus/focus.js';
import { takeSurroundings } from '../../shared/overlay/host.js';
import { openHoisted } from '../../shared/overlay/hoist.js';
import { ignoreRepeats } from '../../shared/base/repeat-clicks.js';
import { keepInReach } from './reach.js';
import { toastStrings } from './toast.strings.js';
import { toastParts as parts } from './toast.styles.js';

/** One toast, waiting or showing. */
export interface Notice {
  readonly text: string;
  readonly tone: Tone;
  readonly action: { readonly label: string; readonly run: () => void } | undefined;
  readonly near: Element | undefined;
  /** How many milliseconds it has left to show. */
  left: number;
  readonly onClose: () => void;
}

const MAX_SHOWN = 3;
const MAX_WAITING = 100;

/** Shows a few toasts at a time, and counts down each one's time while the user is not at them. */
export class Toaster extends Widget<{ onEmpty: () => void }> {
  static parts = parts;

  readonly #language = new Language(this as never);
  readonly #region = ref();
  readonly #timers = new Map<Notice, { since: number; cancel: () => void }>();
  readonly #spoken = new WeakSet<Notice>();
  #notices: Notice[] = [];
  /** What the live regions hold. They are in the page first, or screen readers would miss it. */
  #announced: Notice[] = [];
  #cameFrom: HTMLElement | undefined;
  /** Whether the last pointer was a finger, which leaves `:hover` behind where it lifts. */
  #touched = false;

  constructor() {
    super();
    this.orders.stream(documentEvents('visibilitychange'), () => this.#count());
    this.orders.stream(documentEvents('keydown'), (event) => this.#onF6(event));
  }

  /** Adds a toast to the queue. Past its limit, the oldest one that is waiting is dropped. */
  add(notice: Notice): void {
    this.send(
      act('add', () => {
        this.#notices.push(notice);
        if (this.#notices.length > MAX_SHOWN + MAX_WAITING)
          this.#notices.splice(MAX_SHOWN, 1)[0]!.onClose();
      }),
    );
  }

  /** Takes a toast away. */
  close(notice: Notice): WidgetMsg {
    return act('close', () => {
      if (!this.#notices.includes(notice)) return;
      this.#notices = this.#notices.filter((each) => each !== notice);
      this.#announced = this.#announced.filter((each) => each !== notice);
      this.#timers.get(notice)?.cancel();
      this.#timers.delete(notice);
      if (this.#region.current?.matches(':focus-within')) this.#leave();
      notice.onClose();
      if (!this.#notices.length) this.props.onEmpty();
    });
  }

  #leave(): void {
    const focused = focusedElement(this.#region.current!);
    this.#cameFrom?.focus({ preventScroll: true });
    focused?.blur();
  }

  #onF6(event: KeyboardEvent): void {
    const region = this.#region.current;
    if (event.key !== 'F6' || !region) return;
    event.preventDefault();
    if (region.matches(':focus-within')) this.#leave();
    else region.querySelector('button')?.focus();
  }

  /** The state is read each time, since a toast that goes from under the pointer sends no `mouseleave`. */
  #count(): void {
    const region = this.#region.current;
    const hovered =
      !this.#touched && matchMedia('(hover: hover)').matches && region?.querySelector(':hover');
    const paused = document.hidden || hovered || region?.matches(':focus-within');
    for (const notice of this.#notices.slice(0, MAX_SHOWN)) {
      const timer = this.#timers.get(notice);
      if (paused && timer) {
        timer.cancel();
        notice.left -= performance.now() - timer.since;
        this.#timers.delete(notice);
      } else if (!paused && !timer && notice.left < 2 ** 31) {
        this.#timers.set(notice, {
          since: performance.now(),
          ...this.orders.after(notice.left, this.close(notice)),
        });
      }
      if (this.#spoken.has(notice)) continue;
      this.#spoken.add(notice);
      this.orders.after(
        100,
        act('announce', () => this.#notices.includes(notice) && this.#announced.push(notice)),
      );
    }
  }

  #open(region: HTMLElement): () => void {
    const recount = (): void => this.#count();
    const note = ({ pointerType }: PointerEvent): void =>
      void (this.#touched = pointerType === 'touch');
    const close = openHoisted({
      element: region,
      show: () => region.showPopover(),
      hide: () => region.matches(':popover-open') && region.hidePopover(),
    });
    const stop = keepInReach(region);
    // Firefox updates `:hover` after its pointer events, but before its mouse events.
    document.addEventListener('mouseover', recount, true);
    document.addEventListener('pointerover', note, true);
    return () => {
      document.removeEventListener('mouseover', recount, true);
      document.removeEventListener('pointerover', note, true);
      stop();
      close();
    };
  }

  #toast(notice: Notice, dismiss: string): Child<WidgetMsg> {
    const { text, tone, action, near } = notice;
    const button = html.button().type('button');
    const close = (event: MouseEvent): WidgetMsg => (ignoreRepeats(event), this.close(notice));
    const run = (event: MouseEvent): WidgetMsg => (action!.run(), close(event));
    const toast = html
      .div()
      .part(parts.root)
      .dataset('tone', tone)
      .on('keydown', (event) =>
        event.key === 'Escape' ? (event.preventDefault(), this.close(notice)) : undefined,
      )
      .add(
        tone !== 'neutral' && iconView(toneGlyph(tone)).part(parts.icon),
        html.div().part(parts.text).add(text),
        action && button.part(parts.action).on('click', run).add(action.label),
        button.part(parts.close).aria('label', dismiss).on('click', close).add(glyph(CROSS)),
      );
    return html
      .div()
      .style(css().background('none'))
      .onMount((box) => takeSurroundings(box, near))
      .add(toast);
  }

  view(): Child<WidgetMsg> {
    const strings = this.#language.strings('toast', toastStrings);
    const live = (role: 'status' | 'alert'): Child => {
      const own = this.#announced.filter(({ tone }) => (tone === 'danger') === (role === 'alert'));
      return html
        .div()
        .role(role)
        .aria('atomic', false)
        .style(visuallyHidden)
        .add(
          each(
            own,
            (notice) => notice,
            ({ text }) => html.div().add(text),
          ),
        );
    };
    const toasts = each(
      this.#notices.slice(0, MAX_SHOWN),
      (notice) => notice,
      (notice) => this.#toast(notice, strings.dismiss),
    );
    return html
      .section()
      .part(parts.region)
      .ref(this.#region)
      .popover('manual')
      .aria('label', strings.region)
      .onMount((region) => this.#open(region))
      .onMount(this.#language.follow)
      .onRender(() => this.#count())
      .on('focusin', ({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget as Node | null))
          this.#cameFrom = (relatedTarget as HTMLElement | null) ?? undefined;
        this.#count();
      })
      .on('focusout', () => this.#count())
      .on('mouseleave', () => this.#count())
      .add(toasts, live('status'), live('alert'));
  }
}

import { asFirstRender, isServing, show } from '@tansy/html/internal';
import type { Tone } from '../../shared/base/vocabulary.js';
import { start } from '@tansy/core';
import { focusedElement } from '../../shared/focus/focus.js';
import { overlayHost } from '../../shared/overlay/host.js';
import { type Notice, Toaster } from './toaster.js';

/** Options of {@link toast}. */
export interface ToastOptions {
  /** What its sign says. `danger` interrupts a screen reader. */
  tone?: Tone;
  /** A button, such as Undo. Pressing it also closes the toast. */
  action?: { readonly label: string; readonly run: () => void };
  /** How many milliseconds it shows: by default 5,000, or 10,000 with an action. `Infinity` keeps it. */
  duration?: number;
  /** The element whose theme, language and direction it takes. By default the one with the focus. */
  near?: Element;
}

/** A toast that is showing, or waiting to. */
export interface ToastHandle {
  /** Takes it away. */
  readonly close: () => void;
  /** Resolves when it has gone, for whatever cause. */
  readonly closed: Promise<void>;
}

let running: { toaster: Toaster; host: HTMLElement; stop: () => void } | undefined;

function startToaster(): NonNullable<typeof running> {
  const host = overlayHost(document.documentElement);
  const stop = (): void => {
    running = undefined;
    app.dispose();
    host.remove();
  };
  // It is no part of a page that is being hydrated, and must not take that page's ids.
  const app = asFirstRender(undefined, () => start(Toaster, host, { props: { onEmpty: stop } }));
  return { toaster: app.element, host, stop };
}

/**
 * Shows a short message in a corner of the screen, above any dialog, and has screen readers say it.
 * Three show at a time, and the rest wait. Their time stands still under the pointer or the focus.
 * On a server it does nothing.
 */
export function toast(text: string, options: ToastOptions = {}): ToastHandle {
  const { tone = 'neutral', action, duration = action ? 10_000 : 5000 } = options;
  if (typeof duration !== 'number' || !(duration > 0)) {
    throw new RangeError(
      `toast: the duration is ${show(duration)}. Give milliseconds above zero, or Infinity to keep it.`,
    );
  }
  if (isServing()) return { close() {}, closed: new Promise(() => {}) };
  const { near = focusedElement(document.body) } = options;
  // Someone else may have emptied the page.
  if (running && !running.host.isConnected) running.stop();
  const { toaster } = (running ??= startToaster());
  let onClose!: () => void;
  const closed = new Promise<void>((resolve) => (onClose = resolve));
  const notice: Notice = { text: String(text), tone, action, near, left: duration, onClose };
  toaster.add(notice);
  return {
    closed,
    close: () => void (running?.toaster === toaster && toaster.send(toaster.close(notice))),
  };
}

import { type Child, html } from '@tansy/html';
import { type AnyValues, buildWith, type Subject } from './subject.js';
import type { Trial } from './trial.js';

/** A running app with a place for one subject. */
export interface Bench {
  readonly container: HTMLElement;
  /** Shows it or changes its props. With none, removes it. */
  readonly set: (props?: AnyValues) => void;
  /** What matches in it, and in the overlays that it has added to the page. */
  readonly all: (selector: string) => HTMLElement[];
  readonly settled: () => Promise<void>;
}

/** The layers that are showing. */
export const layers = (): Element[] => [
  ...document.querySelectorAll(':popover-open, dialog[open]'),
];

/** The page's style sheets, but for linked ones: those hold no prop, and may be closed to script. */
export const ownSheets = (): CSSStyleSheet[] =>
  [...document.adoptedStyleSheets, ...document.styleSheets].filter(({ href }) => !href);

/** Collects uncaught errors, which would else end the test with no word of its steps. */
function catchErrors(trial: Trial): void {
  const stop = new AbortController();
  const { signal } = stop;
  const note = (event: Event & { error?: unknown; reason?: unknown; message?: string }): void => {
    if (event.target !== window) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    trial.errors.push(event.error ?? event.reason ?? event.message);
  };
  for (const type of ['error', 'unhandledrejection']) {
    addEventListener(type, note, { capture: true, signal });
  }
  // The page stays: no link is followed, no form is sent, and no menu or file chooser opens.
  const stay = (event: Event): void => {
    const leaves = event.type !== 'click' || (event.target as Element).closest?.('a, [type=file]');
    if (leaves) event.preventDefault();
  };
  for (const type of ['click', 'submit', 'contextmenu']) addEventListener(type, stay, { signal });
  trial.after(() => stop.abort());
}

/** Starts a bench. `onEvent` hears each of the widget's events. Warnings are dropped, since odd props cause many. */
export function bench(
  trial: Trial,
  { Widget, call }: Subject,
  onEvent?: (type: string, value: unknown) => void,
): Bench {
  let shown: unknown;
  let close: (() => void) | undefined;
  const { warn } = console;
  console.warn = () => {};
  trial.after(() => (console.warn = warn));
  catchErrors(trial);
  const { container, rerender, settled } = trial.show(() => html.form().add(shown as Child));
  const form = container.firstElementChild!;
  const outside = new Set(document.body.children);
  trial.after(() => close?.());

  const build = (props: AnyValues): unknown =>
    (Widget!.events ?? []).reduce(
      (builder, type) => builder.on(type, (value) => void onEvent?.(type, value)),
      buildWith(Widget!, props),
    );
  return {
    container,
    settled,
    set(props) {
      if (call) {
        close?.();
        close = props && call(props);
      } else shown = props && build(props);
      rerender();
    },
    all: (selector) =>
      [form, ...document.body.children]
        .filter((root) => !outside.has(root))
        .flatMap((root) => [...root.querySelectorAll<HTMLElement>(selector)]),
  };
}

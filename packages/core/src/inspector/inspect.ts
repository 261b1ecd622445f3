import { show } from '@tansy/html/internal';
import { type Instance, instanceOf, type Runtime } from '../element/instance.js';
import { start } from '../element/start.js';
import { Panel } from './panel.js';
import { type InspectedElement, type LogEntry, Recorder } from './recorder.js';

/** Options of {@link inspect}. */
export interface InspectOptions {
  /** Whether the panel opens at once. It does by default. */
  open?: boolean;
  /** How many entries the log keeps, 200 by default. */
  limit?: number;
}

/** A running inspector. */
export interface Inspector {
  /** The Elements as they are now. */
  readonly tree: () => InspectedElement;
  /** The log, oldest first. */
  readonly log: () => readonly Readonly<LogEntry>[];
  /** Shows the panel. It does not take the focus. */
  readonly open: () => void;
  /** Hides the panel, and goes on recording. */
  readonly close: () => void;
  /** Hides the panel, and stops recording. */
  readonly dispose: () => void;
}

const inspectors = new WeakMap<Instance, Inspector>();

/** Shows the panel, and returns what removes it. */
function openPanel(recorder: Recorder, close: () => void): () => void {
  const host = document.body.appendChild(document.createElement('tansy-inspector'));
  // Out of the flow, so that a body that is a grid or a flex box gains no item.
  host.style.display = 'contents';
  let cameFrom: EventTarget | null = null;
  host.addEventListener('focusin', (event) => (cameFrom = event.relatedTarget ?? cameFrom));
  const app = start(Panel, host.attachShadow({ mode: 'open' }), { props: { recorder, close } });
  return () => {
    if (document.activeElement === host) (cameFrom as HTMLElement | null)?.focus();
    app.dispose();
    host.remove();
  };
}

/** Records what an app does and shows it in a panel, until the app ends. An app has one inspector. */
export function inspect(
  app: { readonly element: object },
  { open = true, limit = 200 }: InspectOptions = {},
): Inspector {
  const root = app?.element && instanceOf(app.element);
  if (!root || root.ended) {
    throw new TypeError(`inspect: ${show(app)} is no running app. Give it what start() returns.`);
  }
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`inspect: the limit is ${show(limit)}. Give a whole number from 1 up.`);
  }
  const known = inspectors.get(root);
  if (known) return known;

  const recorder = new Recorder(root, limit);
  const { runtime } = root;
  const outer = runtime.trace;
  let remove: (() => void) | undefined;
  const live = (): boolean => inspectors.get(root) === inspector;
  const trace: Runtime['trace'] = (type, instance, detail) => {
    if (type === 'end' && instance === root) inspector.dispose();
    const ends = [
      outer?.(type, instance, detail),
      live() && recorder.trace(type, instance, detail),
    ];
    return () => ends.forEach((end) => end && end());
  };
  const inspector: Inspector = {
    tree: () => recorder.tree(),
    log: () => recorder.log.map((entry) => ({ ...entry })),
    open() {
      if (live()) remove ??= openPanel(recorder, inspector.close);
    },
    close() {
      remove?.();
      remove = undefined;
    },
    dispose() {
      inspector.close();
      if (live()) inspectors.delete(root);
      if (runtime.trace === trace) runtime.trace = outer;
    },
  };
  runtime.trace = trace;
  inspectors.set(root, inspector);
  if (open) inspector.open();
  return inspector;
}

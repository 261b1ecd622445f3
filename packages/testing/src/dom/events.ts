import { fill, fillGlobals, put, stateOf, type View, works, wrap } from './patch.js';

/** jsdom takes only its own signals, and a set-up that copies its globals leaves Node's in place. */
function acceptSignals(view: View): void {
  const { signal } = new AbortController();
  const listens = (node: Element): boolean => {
    node.addEventListener('x', () => {}, { signal });
    return true;
  };
  if (works(view, '<p></p>', listens)) return;
  type Args = Parameters<EventTarget['addEventListener']>;
  wrap(view.EventTarget.prototype, 'addEventListener', (self, add, ...args: Args) => {
    const [type, listener, options] = args;
    if (typeof options !== 'object' || !options?.signal) return add(...args);
    const { signal: given, ...rest } = options;
    if (given.aborted) return undefined;
    given.addEventListener('abort', () => (self ?? view).removeEventListener(type, listener, rest));
    return add(type, listener, rest);
  });
}

/** Such a set-up also leaves classes of Node's that cannot be used with the page. */
function useOwnClasses(view: View): void {
  const uses = {
    Event: (form: HTMLFormElement) => form.dispatchEvent(new Event('x')),
    CustomEvent: (form: HTMLFormElement) => form.dispatchEvent(new CustomEvent('x')),
    FormData: (form: HTMLFormElement) => new FormData(form),
  };
  for (const [name, use] of Object.entries(uses)) {
    if (!works(view, '<form></form>', use)) put(globalThis, name, Reflect.get(view, name));
  }
}

const captured = (element: Element): Set<number> => stateOf(element, 'pointers', () => new Set());

/** Events across Node and the page, and pointer capture, which is noted but redirects nothing. */
export function fillEvents(view: View): void {
  acceptSignals(view);
  useOwnClasses(view);
  fill(view.Element.prototype, {
    setPointerCapture(id: number) {
      captured(this).add(id);
    },
    releasePointerCapture(id: number) {
      captured(this).delete(id);
    },
    hasPointerCapture(id: number) {
      return captured(this).has(id);
    },
  });
  fillGlobals(view, {
    addEventListener: view.addEventListener.bind(view),
    removeEventListener: view.removeEventListener.bind(view),
    reportError(error: unknown) {
      const message = String((error as Error | undefined)?.message ?? error);
      const event = new view.ErrorEvent('error', { error, message, cancelable: true });
      if (view.dispatchEvent(event)) console.error(error);
    },
  });
}

import type { Source } from '../source.js';

/** The options of `addEventListener`. With `once`, the stream ends after one event. */
export type ListenerOptions = Omit<AddEventListenerOptions, 'signal'>;

function events<Value>(
  owner: 'window' | 'document',
  type: string,
  options: ListenerOptions,
): Source<Value> {
  return (sink) => {
    const target = globalThis[owner] as EventTarget | undefined;
    const listener = (event: Event): void => (options.once ? sink.last : sink.next)(event as Value);
    target?.addEventListener(type, listener, options);
    return () => target?.removeEventListener(type, listener, options);
  };
}

/** A source of the window's events of one type. */
export function windowEvents<Type extends keyof WindowEventMap>(
  type: Type,
  options: ListenerOptions = {},
): Source<WindowEventMap[Type]> {
  return events('window', type, options);
}

/** A source of the document's events of one type. */
export function documentEvents<Type extends keyof DocumentEventMap>(
  type: Type,
  options: ListenerOptions = {},
): Source<DocumentEventMap[Type]> {
  return events('document', type, options);
}

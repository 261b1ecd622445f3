import { advice, fault, show } from '@tansy/html/internal';

/** Where a source puts its values. Once the stream is over, every call does nothing. */
export interface Sink<Value> {
  /** Gives a value. */
  readonly next: (value: Value) => void;
  /** Gives a value, and ends the stream. */
  readonly last: (value: Value) => void;
  /** Ends the stream. */
  readonly end: () => void;
  /** Ends the stream with an error. */
  readonly fail: (error: unknown) => void;
  /** Like `setTimeout`, but it stops with the stream and follows a test's clock. Returns what stops it. */
  readonly after: (ms: number, run: () => void) => () => void;
  /** The same for `setInterval`. */
  readonly every: (ms: number, run: () => void) => () => void;
}

/** Starts to give values to a sink. It may return a function, which runs when the stream is over. */
export type Source<Value> = (sink: Sink<Value>) => (() => unknown) | void;

// Timers count in 32 bits, and fire at once when given more.
const MAX_DELAY = 2 ** 31 - 1;

/** Throws unless a timer can wait for `ms`. */
export function checkDelay(ms: number): void {
  if (typeof ms === 'number' && ms <= MAX_DELAY) return;
  throw fault(
    `${show(ms)} is no delay.`,
    advice(`Give milliseconds, up to ${MAX_DELAY}.`),
    RangeError,
  );
}

/** A source of one value: the result of a task, which starts at once or in `ms` milliseconds. */
export function fromTask<Value>(
  task: (signal: AbortSignal) => PromiseLike<Value>,
  ms: number | undefined,
): Source<Value> {
  // Thrown here, since `onError` would pass a mistake in the call off as a failure of the task.
  if (typeof task !== 'function') {
    throw fault(
      `perform: ${show(task)} is no task.`,
      advice('Give a function: (signal) => promise.'),
    );
  }
  if (ms !== undefined) checkDelay(ms);
  return (sink) => {
    const controller = new AbortController();
    let settled = false;
    const start = (): void => {
      new Promise<Value>((resolve) => resolve(task(controller.signal))).then(
        (value) => ((settled = true), sink.last(value)),
        sink.fail,
      );
    };
    if (ms === undefined) start();
    else sink.after(ms, start);
    // The result may be a response whose body has yet to be read.
    return () => settled || controller.abort();
  };
}

function iterate<Value>(iterable: AsyncIterable<Value>): AsyncIterator<Value> {
  // A stream's own iterator cannot be closed while it waits for a chunk, which may never come.
  const reader = (iterable as Partial<ReadableStream<Value>>).getReader?.call(iterable) as
    | ReadableStreamDefaultReader<Value>
    | undefined;
  if (!reader) return iterable[Symbol.asyncIterator]();
  return {
    next: () => reader.read(),
    return: () => reader.cancel(),
  } as unknown as AsyncIterator<Value>;
}

/** The source itself, or one that reads an async iterable and closes it when the stream is over. */
export function toSource<Value>(given: Source<Value> | AsyncIterable<Value>): Source<Value> {
  if (typeof given === 'function') return given;
  // Safari's streams are not iterable.
  if (!given?.[Symbol.asyncIterator] && !(given as Partial<ReadableStream>)?.getReader) {
    throw fault(
      `stream: ${show(given)} is no source.`,
      advice('Give one such as interval(1000), or an async iterable.'),
    );
  }
  return (sink) => {
    const iterator = iterate(given);
    let wanted = true;
    const pull = async (): Promise<void> => {
      // oxlint-disable-next-line no-unmodified-loop-condition -- the clean-up changes it
      for (let step; wanted && !(step = await iterator.next()).done;) sink.next(step.value);
    };
    pull()
      .finally(() => (wanted = false))
      .then(sink.end, sink.fail);
    return () => {
      // As in `for await`, an iterator that came to its own end is not closed.
      if (!wanted) return;
      wanted = false;
      // Nobody is left to hear that it could not be closed.
      Promise.resolve(iterator.return?.()).catch(() => {});
    };
  };
}

import { show } from '@tansy/html/internal';
import { checkDelay, type Sink, type Source } from '../source.js';

type Data = Parameters<WebSocket['send']>[0];

/** What a {@link webSocket} gives. A connection that cannot be made gives `close` with no `open`. */
export type SocketEvent =
  | { readonly type: 'open' }
  | { readonly type: 'message'; readonly data: string | ArrayBuffer }
  | {
      readonly type: 'close';
      readonly code: number;
      readonly reason: string;
      /** The milliseconds until the next try, or `undefined` if the stream ends here. */
      readonly retryIn: number | undefined;
    };

/** A source of a WebSocket's events, which is connected for as long as it is streamed. */
export interface Socket extends Source<SocketEvent> {
  /** Sends data, or queues it until the socket opens. Returns false, and does neither, if the queue is full. */
  readonly send: (data: Data) => boolean;
}

/** Options of {@link webSocket}. */
export interface SocketOptions {
  /** The subprotocols to offer. */
  protocols?: string | string[];
  /** Whether to try again after a close. `tries` counts from 1. By default, for any code but 1000. */
  reconnect?: boolean | ((close: { code: number; reason: string; tries: number }) => boolean);
  /** The longest wait before the first new try, which doubles with each. The default is 500 ms. */
  delay?: number;
  /** Where the doubling stops. The default is 30,000 ms. */
  maxDelay?: number;
  /** How many messages may wait for a connection. The default is 100. */
  maxQueued?: number;
}

const NORMAL_CLOSURE = 1000;
// A server that accepts each connection and drops it at once must not be tried at full speed.
const STABLE_AFTER = 5000;

/**
 * A WebSocket that reconnects. Give it to `orders.stream`, and keep it for `send`. A function as
 * `url` is asked before each try.
 */
export function webSocket(
  url: string | URL | (() => string | URL),
  {
    protocols,
    reconnect = true,
    delay = 500,
    maxDelay = 30_000,
    maxQueued = 100,
  }: SocketOptions = {},
): Socket {
  [delay, maxDelay].forEach(checkDelay);
  if (!(delay > 0 && maxDelay > 0 && maxQueued >= 0)) {
    throw new RangeError(
      `webSocket: delay is ${show(delay)}, maxDelay ${show(maxDelay)} and maxQueued ` +
        `${show(maxQueued)}. Give delays above 0, and a count of 0 or more.`,
    );
  }
  const queue: Data[] = [];
  /** The latest connection, for as long as a stream runs. */
  let current: WebSocket | undefined;
  const isOpen = (): boolean => !!current && current.readyState === current.OPEN;

  function send(data: Data): boolean {
    if (isOpen()) current!.send(data);
    // A copy, since the caller may fill its buffer again.
    else if (queue.length < maxQueued) queue.push(structuredClone(data));
    else return false;
    return true;
  }

  function source(sink: Sink<SocketEvent>): () => void {
    if (current) {
      throw new Error('webSocket: this socket is streamed already. Cancel that, or make another.');
    }
    const listening = new AbortController();
    const { signal } = listening;
    let tries = 0;
    let stopTiming: (() => void) | undefined;

    // Errors in listeners and timers end the stream, which would otherwise wait for nothing.
    const guarded =
      <Args extends unknown[]>(run: (...args: Args) => void) =>
      (...args: Args): void => {
        try {
          run(...args);
        } catch (error) {
          sink.fail(error);
        }
      };

    function opened(): void {
      stopTiming = sink.after(STABLE_AFTER, () => (tries = 0));
      // Before the queue, so that a greeting sent in answer is the first that the server hears.
      sink.next({ type: 'open' });
      while (queue.length && isOpen()) current!.send(queue.shift()!);
    }

    function closed({ code, reason }: CloseEvent): void {
      stopTiming?.();
      tries++;
      const again =
        typeof reconnect === 'function'
          ? reconnect({ code, reason, tries })
          : reconnect && code !== NORMAL_CLOSURE;
      if (!again) return sink.last({ type: 'close', code, reason, retryIn: undefined });
      // Chance keeps the clients of a restarted server from all coming back at once.
      const longest = Math.min(maxDelay, delay * 2 ** (tries - 1));
      const retryIn = Math.ceil((longest * (1 + Math.random())) / 2);
      sink.after(retryIn, guarded(connect));
      sink.next({ type: 'close', code, reason, retryIn });
    }

    function connect(): void {
      current = new WebSocket(typeof url === 'function' ? url() : url, protocols);
      current.binaryType = 'arraybuffer';
      current.addEventListener('open', opened, { signal });
      current.addEventListener('close', guarded(closed), { signal });
      current.addEventListener('message', ({ data }) => sink.next({ type: 'message', data }), {
        signal,
      });
    }

    connect();
    return () => {
      listening.abort();
      current?.close(NORMAL_CLOSURE);
      current = undefined;
    };
  }

  return Object.assign(source, { send });
}

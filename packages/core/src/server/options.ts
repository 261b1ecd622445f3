import { show } from '@tansy/html/internal';
import type { OnError } from '../element/instance.js';
import type { Asked } from './request.js';

/** The options of {@link renderToString}, beside `props` and `onError`. */
export interface ServerOptions {
  /** The address that was asked for, whole or from its path on. A router takes its route from it. */
  url?: string | URL | undefined;
  /** The language of the widgets that no `lang` in the app is around. Give the page's own `lang`. By default the machine's. */
  locale?: string | undefined;
  /** The visitor's time zone, by which widgets know the day. By default the machine's. */
  timeZone?: string | undefined;
  /** The nonce of the page's content policy, for the style and the script in `head`. */
  nonce?: string | undefined;
  /** Gives up: what is loading is aborted, and the promise rejects with its reason. */
  signal?: AbortSignal | undefined;
  /** How many milliseconds to wait for resources: by default 5,000. Those that are late show as loading. */
  timeout?: number | undefined;
  /** What the app's ids begin with. By default it is random, so that two apps on a page never share one. */
  id?: string | undefined;
}

const MAX_TIMEOUT = 2 ** 31 - 1;
const MAX_KNOWN = 1000;
// Asking Intl is slower than rendering a small page.
const locales = new Map<string, string>();
const zones = new Map<string, (at?: Date) => string>();
let machine: Intl.ResolvedDateTimeFormatOptions | undefined;

/** The locale and the time zone that this machine writes in. */
export function machineOptions(): Intl.ResolvedDateTimeFormatOptions {
  return (machine ??= new Intl.DateTimeFormat().resolvedOptions());
}

function remembered<Value>(
  known: Map<string, Value>,
  text: string,
  read: () => Value,
  fail: (cause: unknown) => never,
): Value {
  if (!known.has(text)) {
    if (known.size >= MAX_KNOWN) known.clear();
    try {
      known.set(text, read());
    } catch (cause) {
      fail(cause);
    }
  }
  return known.get(text)!;
}

function clockOf(timeZone: string): (at?: Date) => string {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  return (at) => format.format(at ?? Date.now()).replace(/(\d+)\/(\d+)\/(\d+)/, '$3-$1-$2');
}

function report(error: unknown, name: string): void {
  console.error(`Tansy: ${name} failed on the server.`, error);
}

/** What the options ask for. Throws if one cannot be used. */
export function readOptions(
  options: ServerOptions & { onError?: OnError | undefined },
  caller = 'renderToString',
): Asked {
  function refuse(name: string, value: unknown, what: string, fix: string, cause?: unknown): never {
    throw new RangeError(`${caller}: ${name} (${show(value)}) is no ${what}. ${fix}`, { cause });
  }

  const {
    locale = machineOptions().locale,
    timeZone,
    nonce,
    timeout = 0,
    onError = report,
  } = options;
  const { id = Math.random().toString(36).slice(2, 8).padEnd(6, '0') } = options;
  const url = options.url instanceof URL ? options.url.href : (options.url ?? '/');
  if (
    typeof url !== 'string' ||
    !(url.startsWith('/') || (/^https?:/i.test(url) && URL.canParse(url)))
  )
    refuse('url', url, 'address', 'Give the request\'s, such as "/users?page=2".');
  if (typeof id !== 'string' || !/^\w{1,32}$/.test(id))
    refuse('id', id, 'id', 'Give up to 32 letters and digits.');
  if (nonce !== undefined && (typeof nonce !== 'string' || !/^[\w+/=-]+$/.test(nonce)))
    refuse('nonce', nonce, 'nonce', 'Give the base64 text alone.');
  if (
    typeof timeout !== 'number' ||
    !(timeout >= 0 && (timeout <= MAX_TIMEOUT || timeout === Infinity))
  )
    refuse('timeout', timeout, 'time limit', 'Give milliseconds, or Infinity.');
  return {
    id,
    url,
    onError,
    locale: remembered(
      locales,
      locale,
      () => new Intl.Locale(locale).toString(),
      (cause) =>
        refuse(
          'locale',
          locale,
          'language tag',
          'Give one tag, such as "en-US", not a whole header.',
          cause,
        ),
    ),
    today:
      timeZone === undefined
        ? undefined
        : remembered(
            zones,
            timeZone,
            () => clockOf(timeZone),
            (cause) =>
              refuse('timeZone', timeZone, 'time zone', 'Give one such as "Europe/Oslo".', cause),
          ),
  };
}

import { fileURLToPath } from 'node:url';
import { filesIn } from './files.js';
import type { Handler } from './handler.js';
import { type Incoming, type Outgoing, relay } from './node-http.js';

/** What a build tells its listener. */
export interface Hosted {
  /** The browser's files, from the server bundle's folder. */
  readonly folder: string;
  readonly base: string;
  readonly hashed: readonly string[];
  readonly maxBody: number;
}

/** For `createServer` of `node:http`. */
type Listener = (incoming: Incoming, outgoing: Outgoing) => void;

function readOrigin(options: { origin?: unknown }): string | undefined {
  if ('rawHeaders' in options)
    throw new TypeError(
      'listener: it was given a request. Call it first: createServer(listener()).',
    );
  const { origin } = options;
  if (origin === undefined) return undefined;
  if (typeof origin === 'string' && /^https?:\/\/[^/?#@]+\/?$/.test(origin) && URL.canParse(origin))
    return new URL(origin).origin;
  throw new TypeError(
    `listener: origin (${JSON.stringify(origin)}) is no origin. Give one such as "https://example.com".`,
  );
}

/** Serves the browser's files, and gives every other request to the handler. `from` is the bundle's URL. */
export function createListener(
  handler: Handler,
  from: string,
  { folder, base, hashed, maxBody }: Hosted,
  options: { origin?: unknown } = {},
): Listener {
  const origin = readOrigin(options);
  const fileFor = filesIn(fileURLToPath(new URL(folder, from)), base, hashed);
  const handle: Handler = async (request) => fileFor(request) ?? handler(request);
  return (incoming, outgoing) =>
    void relay(handle, incoming, outgoing, { maxBody, origin }).catch((error: unknown) => {
      console.error('Tansy: a response could not be sent.', error);
      outgoing.destroy();
    });
}

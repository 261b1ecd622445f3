// Between Node's requests and responses and the web's.
import { pipeline } from 'node:stream/promises';
import { plain } from './answer.js';
import type { Handler } from './handler.js';

/** What is used of Node's `IncomingMessage`. */
export interface Incoming {
  readonly method: string;
  readonly url: string;
  /** The whole of `url`, where Connect or Express has cut that. */
  readonly originalUrl?: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly socket: { readonly encrypted?: boolean };
  iterator(options: { destroyOnReturn: false }): AsyncIterable<Uint8Array<ArrayBuffer>>;
  resume(): void;
}

/** What is used of Node's `ServerResponse`. */
export interface Outgoing {
  statusCode: number;
  readonly headersSent: boolean;
  readonly writableFinished: boolean;
  setHeader(name: string, value: string): void;
  appendHeader(name: string, value: string): void;
  once(event: 'close', listener: () => void): void;
  end(): void;
  destroy(): void;
}

/** How requests are read. */
export interface Reading {
  /** The most bytes that a body may have. */
  readonly maxBody: number;
  /** The site's own origin, where the request does not tell it. */
  readonly origin?: string | undefined;
}

function urlOf(incoming: Incoming, origin: string | undefined): string | undefined {
  const { headers, socket, originalUrl: path = incoming.url } = incoming;
  const host = String(headers.host ?? headers[':authority'] ?? 'localhost');
  // Joined, not resolved, so that a path such as `//a` names no host.
  const url = (origin ?? `${socket.encrypted ? 'https' : 'http'}://${host}`) + path;
  return /^[\w.:[\]-]+$/.test(host) && path.startsWith('/') && URL.canParse(url) ? url : undefined;
}

/** The body, or nothing if it is too long. */
async function bodyOf(incoming: Incoming, maxBody: number): Promise<Blob | undefined> {
  if (Number(incoming.headers['content-length']) > maxBody) return undefined;
  const chunks = [];
  let size = 0;
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > maxBody) return undefined;
    chunks.push(chunk);
  }
  return new Blob(chunks);
}

/** The web's form of a request, or the response that refuses it. */
async function read(
  incoming: Incoming,
  signal: AbortSignal,
  { maxBody, origin }: Reading,
): Promise<Request | Response> {
  const { method } = incoming;
  const url = urlOf(incoming, origin);
  if (!url) return plain(400, 'Bad request');
  // A Request cannot be made with these.
  if (/^(TRAC[EK]|CONNECT)$/.test(method)) return plain(501, 'Not implemented');
  const headers = new Headers();
  for (const [name, value = []] of Object.entries(incoming.headers))
    if (!name.startsWith(':')) for (const each of [value].flat()) headers.append(name, each);
  const body = method === 'GET' || method === 'HEAD' ? null : await bodyOf(incoming, maxBody);
  if (body !== undefined) return new Request(url, { method, headers, body, signal });
  // The rest is thrown away as it comes, since a browser reads no answer until it has sent all.
  incoming.resume();
  return plain(413, `The request's body is over the limit of ${maxBody} bytes.`);
}

async function write(response: Response, outgoing: Outgoing): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === 'set-cookie') outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  if (response.body) await pipeline(response.body, outgoing);
  else outgoing.end();
}

/** Answers Node's request with a handler, whose signal aborts if the visitor leaves. Any other failure rejects. */
export async function relay(
  handler: Handler,
  incoming: Incoming,
  outgoing: Outgoing,
  reading: Reading,
): Promise<void> {
  const leaving = new AbortController();
  let request: Request | Response | undefined;
  outgoing.once('close', () => {
    if (!outgoing.writableFinished) leaving.abort();
    // Held until now, since the signal of a request that has been collected stops following.
    request = undefined;
  });
  try {
    request = await read(incoming, leaving.signal, reading).catch(() => plain(400, 'Bad request'));
    await write(request instanceof Request ? await handler(request) : request, outgoing);
  } catch (error) {
    const isCut = (error as { code?: unknown } | null)?.code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (!isCut && !(leaving.signal.aborted && error === leaving.signal.reason)) throw error;
    outgoing.destroy();
  }
}

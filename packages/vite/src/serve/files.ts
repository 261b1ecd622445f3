import { createReadStream, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { HTML, pathUnder } from './answer.js';

const TYPES: Readonly<Record<string, string>> = {
  html: HTML,
  js: 'text/javascript; charset=utf-8',
  mjs: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  txt: 'text/plain; charset=utf-8',
  md: 'text/markdown; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  map: 'application/json',
  webmanifest: 'application/manifest+json',
  xml: 'application/xml',
  pdf: 'application/pdf',
  wasm: 'application/wasm',
  svg: 'image/svg+xml',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  ico: 'image/x-icon',
  woff: 'font/woff',
  woff2: 'font/woff2',
  ttf: 'font/ttf',
  otf: 'font/otf',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
  webm: 'video/webm',
};

const statOf = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false });

/** A path as text, or nothing if its escapes are broken. */
export function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

function streamOf(path: string): ReadableStream<Uint8Array> {
  const chunks = createReadStream(path)[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: async () => void (await chunks.return?.()),
  });
}

/**
 * Answers the requests that are for a file in `folder`. They are listed once, so no address can name another.
 * Those in `hashed` may be kept for ever.
 */
export function filesIn(
  folder: string,
  base: string,
  hashed: readonly string[],
): (request: Request) => Response | undefined {
  const lasting = new Set(hashed);
  const names = new Set(
    readdirSync(folder, { recursive: true })
      .map((name) => name.replaceAll(sep, '/'))
      .filter((name) => !/(^|\/)\.(?!well-known\/)/.test(name)),
  );
  return ({ method, url, headers: asked }) => {
    const name = decoded(pathUnder(base, new URL(url).pathname) ?? '')?.slice(1);
    if (!name || !names.has(name) || (method !== 'GET' && method !== 'HEAD')) return undefined;
    const path = join(folder, name);
    const stats = statOf(path);
    if (!stats?.isFile()) return undefined;
    const etag = `W/"${stats.size}-${stats.mtimeMs}"`;
    const headers = new Headers({
      etag,
      'cache-control': lasting.has(name) ? 'public, max-age=31536000, immutable' : 'no-cache',
    });
    if (asked.get('if-none-match')?.includes(etag))
      return new Response(null, { status: 304, headers });
    const extension = /\.(\w+)$/.exec(name)?.[1]!.toLowerCase() ?? '';
    const type = Object.hasOwn(TYPES, extension) ? TYPES[extension]! : 'application/octet-stream';
    headers.set('content-type', type);
    headers.set('content-length', String(stats.size));
    return new Response(method === 'HEAD' ? null : streamOf(path), { headers });
  };
}

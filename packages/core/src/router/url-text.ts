// A URL drops the segments "." and "..", however they are escaped, and an empty one is ambiguous.
// These get a "~" in front, and so does whatever would then look the same.
const FRAGILE = /^~*\.{0,2}$/;
const MARKED = /^~+\.{0,2}$/;

/** Escapes text for a URL. Half a surrogate pair has no UTF-8 form, and becomes U+FFFD. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

/** Escapes any text as one segment of a path. */
export function encodeSegment(text: string): string {
  return FRAGILE.test(text) ? `~${text}` : encode(text);
}

// The escapes of one character in UTF-8.
const ESCAPED = /%[0-7][\da-f]|%[c-f][\da-f](?:%[89ab][\da-f]){1,3}/gi;

/** Undoes escapes. People type and cut URLs, so a `%` that begins no character stays as it is. */
function decodeText(text: string): string {
  return text.replace(ESCAPED, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function decodeSegment(segment: string): string {
  const text = decodeText(segment);
  return MARKED.test(text) ? text.slice(1) : text;
}

function cut(text: string, mark: string): [before: string, after: string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

/** The parts of `/path?query#section`, still escaped. The path loses a trailing slash. */
export function split(url: string): { path: string; query: string; section: string } {
  const [rest, section] = cut(url, '#');
  const [path, query] = cut(rest, '?');
  return { path: path.replace(/([^/])\/$/, '$1') || '/', query, section };
}

/** A URL with its escapes undone. */
export interface Decoded {
  readonly segments: readonly string[];
  readonly query: readonly (readonly string[])[];
}

/** Undoes the escapes of a URL's path and query. A relative path, or an empty segment, gives nothing. */
export function decode(url: string): Decoded | undefined {
  const { path, query } = split(url);
  if (!path.startsWith('/') || path.includes('//')) return undefined;
  const pairs = query.replaceAll('+', ' ').split('&');
  return {
    segments: path === '/' ? [] : path.slice(1).split('/').map(decodeSegment),
    query: pairs.map((pair) => cut(pair, '=').map(decodeText)),
  };
}

/** The id that a URL's `#section` names, or an empty string. */
export function sectionOf(url: string): string {
  return decodeText(split(url).section);
}

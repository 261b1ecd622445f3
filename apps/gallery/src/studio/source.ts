import { fromDesignTokens, type ImportedTheme, toDesignTokens } from 'tansy-ui/themes';
import { type Draft, FRESH, type Source } from './draft.js';

/** The most that the studio takes at once, in bytes. It has to fit in the browser's storage. */
const MOST_BYTES = 1_000_000;

const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

/** An import, which always says how it was read. */
export type Imported = Required<ImportedTheme>;

const read = new WeakMap<Source, Imported>();

/** The theme of an import, with what filled each role. Throws, with the cause, if there is none. */
export function importOf(source: Source): Imported {
  if (!read.has(source)) {
    const { files, roles = {}, ...options } = source;
    const contents = Object.entries(files).map(([path, text]) => [path, fromBase64(text)] as const);
    // With any option given, the file that is written from the theme holds its guesses.
    read.set(
      source,
      fromDesignTokens(Object.fromEntries(contents), { ...options, roles }) as Imported,
    );
  }
  return read.get(source)!;
}

/** The draft, begun from these files. Its own changes stay. */
export function withSource(draft: Draft, source: Source): Draft {
  return { ...draft, source, file: toDesignTokens(importOf(source)) };
}

function noteOn({ roles, unmatched, warnings, candidates }: Imported): string {
  const count = Object.values(roles).filter(({ tokens }) => tokens.length).length;
  const kept = `${unmatched.slice(0, 3).join(', ')}${unmatched.length > 3 ? '…' : '.'}`;
  return [
    candidates.length
      ? 'No token names the brand colour: choose one under Roles.'
      : `Its tokens fill ${count} ${count === 1 ? 'role' : 'roles'}, which you can change under Roles.`,
    unmatched.length ? `Kept as custom tokens: ${kept}` : '',
    ...warnings.slice(0, 2),
  ].join(' ');
}

/** A draft from token files by their paths, and a word on what they had. Throws, with the cause, if they are no theme. */
export async function draftFromFiles(files: Map<string, File>): Promise<[Draft, note: string]> {
  if ([...files.values()].reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
    throw new Error('It is larger than 1 MB. Take out the tokens that are not needed.');
  }
  const contents = [...files].map(
    async ([path, file]) => [path, toBase64(new Uint8Array(await file.arrayBuffer()))] as const,
  );
  const source = { files: Object.fromEntries(await Promise.all(contents)) };
  const theme = importOf(source);
  if (!theme.unmatched.length && !Object.keys(theme.roles).length) {
    throw new Error('It has no tokens. Give it one, such as "brand".');
  }
  return [withSource({ ...FRESH, name: theme.name }, source), noteOn(theme)];
}

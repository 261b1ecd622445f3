// Ties each `import()` of the server's bundle to the files that it loads in a browser.
import { served } from './entries.js';
import type { Bundle, Chunk, Context } from './vite.js';

/** For each module of the browser's build, the files that it needs and index.html does not name. */
export function lazyFilesOf(bundle: Bundle, entry: string): Map<string, string[]> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  function filesOf(chunk: Bundle[string] | undefined, files = new Set<string>()): Set<string> {
    if (chunk?.type !== 'chunk' || files.has(chunk.fileName)) return files;
    files.add(chunk.fileName);
    for (const name of chunk.imports) filesOf(bundle[name], files);
    for (const name of chunk.viteMetadata?.importedCss ?? []) files.add(name);
    return files;
  }
  const first = filesOf(chunks.find(({ facadeModuleId }) => facadeModuleId === entry));
  const entriesOf = (chunk: Chunk) => {
    const files = [...filesOf(chunk)].filter((name) => !first.has(name));
    return files.length ? chunk.moduleIds.map((id) => [id, files] as const) : [];
  };
  return new Map(chunks.flatMap(entriesOf));
}

interface Syntax {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
  readonly source?: { value?: unknown; quasis?: { value: { cooked: string } }[] };
}

function importsIn(node: unknown): Syntax[] {
  if (typeof node !== 'object' || !node) return [];
  if ((node as Syntax).type === 'ImportExpression') return [node as Syntax];
  return Object.values(node).flatMap(importsIn);
}

/** A module's code, with each import of a lazy chunk passed through `noteFiles`. No line moves. */
export async function markImports(
  context: Context,
  code: string,
  id: string,
  lazyFiles: ReadonlyMap<string, readonly string[]>,
): Promise<{ code: string; map: null } | undefined> {
  let marked = code;
  for (const { start, end, source } of importsIn(context.parse(code)).sort(
    (a, b) => b.start - a.start,
  )) {
    const name = source?.quasis?.length === 1 ? source.quasis[0]!.value.cooked : source?.value;
    const resolved = typeof name === 'string' && (await context.resolve(name, id));
    const files = resolved && lazyFiles.get(resolved.id);
    if (!files) continue;
    const call = `__tansyNoteFiles(${JSON.stringify(files)}, ${code.slice(start, end)})`;
    marked = marked.slice(0, start) + call + marked.slice(end);
  }
  if (marked === code) return undefined;
  const line = `import { noteFiles as __tansyNoteFiles } from ${served('lazy-files')};`;
  return { code: `${marked}\n${line}`, map: null };
}

import type { Refusal } from './limits.js';

/** The most files and folders that one folder may hold, at any depth. */
export const MAX_ENTRIES = 5000;

const LITTER = /\/(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** What was dropped or pasted: a file, or what looks like one and is a folder. */
export interface Offered {
  readonly file: File;
  readonly folder?: FileSystemEntry | undefined;
}

type Ignore = (path: string) => boolean;
type Trouble = NonNullable<Refusal['folder']>;

/** What a drop or a paste holds. Call it during the event, after which the transfer is empty. */
export function offeredIn(transfer: DataTransfer | null): Offered[] {
  const items = [...(transfer?.items ?? [])].filter(({ kind }) => kind === 'file');
  return [...(transfer?.files ?? [])].map((file, at) => {
    const entry = items[at]?.webkitGetAsEntry?.();
    return { file, folder: entry?.isDirectory ? entry : undefined };
  });
}

const placeOf = ({ fullPath }: FileSystemEntry): string => fullPath.replace(/^\//, '');

async function fileOf(entry: FileSystemFileEntry): Promise<File> {
  const file = await new Promise<File>((done, fail) => entry.file(done, fail));
  // Where the browser's own folder picker puts it.
  return Object.defineProperty(file, 'webkitRelativePath', { value: placeOf(entry) });
}

async function filesUnder(folder: FileSystemEntry, ignore: Ignore): Promise<File[] | Trouble> {
  const found = [folder];
  for (const entry of found) {
    if (!entry.isDirectory) continue;
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const next = () =>
      new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    // A folder gives its entries a hundred at a time.
    for (let some = await next(); some.length; some = await next()) {
      found.push(...some.filter((each) => !ignore(placeOf(each))));
      if (found.length - 1 > MAX_ENTRIES) return 'large';
    }
  }
  const files = found.filter(({ isFile }) => isFile) as FileSystemFileEntry[];
  files.sort((a, b) => (a.fullPath < b.fullPath ? -1 : 1));
  return files.length ? Promise.all(files.map(fileOf)) : 'empty';
}

/** Puts each folder's files in its place. A folder is read whole, or else refused. */
export async function unpack(
  offered: readonly Offered[],
  { multiple, ignore }: { multiple?: boolean; ignore?: Ignore },
): Promise<{ files: File[]; refusals: Refusal[] }> {
  const files: File[] = [];
  const refusals: Refusal[] = [];
  const read = (folder: FileSystemEntry): Promise<File[] | Trouble> =>
    filesUnder(folder, ignore ?? ((path) => LITTER.test(path))).catch((error: unknown) => {
      if (error instanceof DOMException) return 'unreadable';
      throw error;
    });
  for (const { file, folder } of offered) {
    const found = !folder ? [file] : multiple ? await read(folder) : 'single';
    if (Array.isArray(found)) files.push(...found);
    else refusals.push({ file, reason: found === 'large' ? 'count' : 'type', folder: found });
  }
  return { files, refusals };
}

import { FolderOpen } from 'lucide';
import { component } from 'tansy-ui/core';
import { Button, Column, FileInput } from 'tansy-ui/elements';
import { css, html, ref } from 'tansy-ui/html';

/** What the visitor picked or dropped: a name for it, and its token files by their paths. */
export interface Picked {
  readonly name: string;
  readonly files: () => Promise<Map<string, File>>;
}

type Found = [path: string, file: File];

const NO_FILES: File[] = [];
const MOST_ENTRIES = 5000;
const OTHER = /(^|\/)(\.|node_modules(\/|$)|(package(-lock)?|[tj]sconfig[^/]*|components)\.json$)/i;

/** A folder's JSON, or else its stylesheets, which beside JSON are built from it. */
function tokenFiles(found: Found[]): Map<string, File> {
  const own = found.filter(([path]) => !OTHER.test(path)).sort(([a], [b]) => (a < b ? -1 : 1));
  const json = own.filter(([path]) => /\.(json[5c]?|tokens)$/i.test(path));
  const files = json.length ? json : own.filter(([path]) => /\.css$/i.test(path));
  if (files.length) return new Map(files);
  throw new Error('It has no token files. Choose a folder with .json or .css files.');
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function filesUnder(entries: readonly FileSystemEntry[]): Promise<Map<string, File>> {
  const found: Found[] = [];
  const left = [...entries];
  // The name of a lone folder says nothing about the sets in it.
  const top = entries.length === 1 ? entries[0]!.fullPath.length : 0;
  for (const entry of left) {
    if (left.length > MOST_ENTRIES) {
      throw new Error(`It holds over ${MOST_ENTRIES} files. Drop the folder that has the tokens.`);
    }
    if (isFolder(entry)) {
      const reader = entry.createReader();
      const next = () =>
        new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
      // A folder gives its entries a hundred at a time.
      for (let some = await next(); some.length; some = await next()) {
        left.push(...some.filter(({ name }) => !OTHER.test(name)));
      }
    } else {
      const file = new Promise<File>((done, fail) =>
        (entry as FileSystemFileEntry).file(done, fail),
      );
      found.push([entry.fullPath.slice(top + 1), await file]);
    }
  }
  return tokenFiles(found);
}

/** Takes token files and folders of them, picked or dropped. */
export const Importer = component(function Importer(props: { take: (picked: Picked) => void }) {
  const folderInput = ref<HTMLInputElement>();
  let dropped: FileSystemEntry[] = [];

  // Only a drop's entries lead into a folder, and they are gone once its event is over.
  function watchDrops(node: Element): void {
    const keep = (event: Event): void => {
      const items = [...((event as DragEvent).dataTransfer?.items ?? [])];
      dropped = items.flatMap((item) => item.webkitGetAsEntry() ?? []);
    };
    node.addEventListener('drop', keep, { capture: true });
  }

  function takeFiles(files: readonly File[]): void {
    const entries = dropped.splice(0);
    const name = files.length > 1 ? `The set of ${files.length} files` : files[0]!.name;
    const byName = new Map(files.map((file) => [file.name, file]));
    props.take({
      name,
      files: () => (entries.some(isFolder) ? filesUnder(entries) : Promise.resolve(byName)),
    });
  }

  function takeFolder(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    const [name = 'The folder'] = files[0]?.webkitRelativePath.split('/') ?? [];
    const found = files.map((file): Found => [
      file.webkitRelativePath.slice(name.length + 1),
      file,
    ]);
    props.take({ name, files: async () => tokenFiles(found) });
  }

  return () =>
    Column.build()
      .gap(2)
      .align('start')
      .add(
        html
          .div()
          .style(css().inlineSize('100%'))
          .onMount(watchDrops)
          .add(
            FileInput.build()
              .label('Import a token file')
              .hint(
                'Or several, or a folder, up to 1 MB: from Tokens Studio, Penpot, Figma or Material, or a stylesheet.',
              )
              .size('small')
              .multiple()
              .value(NO_FILES)
              .styles({ root: css().inlineSize('100%') })
              .on('change', takeFiles),
          ),
        Button.build()
          .label('Choose a folder')
          .icon(FolderOpen)
          .size('small')
          .variant('soft')
          .tone('neutral')
          .on('click', () => folderInput.current?.click()),
        html
          .input()
          .type('file')
          .hidden(true)
          .attr('webkitdirectory', '')
          .ref(folderInput)
          .on('change', ({ currentTarget }) => takeFolder(currentTarget)),
      );
});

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
const OTHER = /(^|\/)(\.|node_modules(\/|$)|(package(-lock)?|[tj]sconfig[^/]*|components)\.json$)/i;

const isOther = (path: string): boolean => OTHER.test(path.slice(path.indexOf('/')));

/** The names of the files and folders that the visitor chose. */
const topsOf = (files: readonly File[]): string[] => [
  ...new Set(files.map((file) => file.webkitRelativePath.split('/')[0] || file.name)),
];

/** A folder's JSON, or else its stylesheets, which beside JSON are built from it. */
function tokenFiles(found: Found[]): Map<string, File> {
  const own = found.filter(([path]) => !OTHER.test(path)).sort(([a], [b]) => (a < b ? -1 : 1));
  const json = own.filter(([path]) => /\.(json[5c]?|tokens)$/i.test(path));
  const files = json.length ? json : own.filter(([path]) => /\.css$/i.test(path));
  if (files.length) return new Map(files);
  throw new Error('It has no token files. Choose a folder with .json or .css files.');
}

/** Loose files as they are, or else the token files in the folders among them. */
function byPath(files: readonly File[]): Map<string, File> {
  const found = files.map((file): Found => [file.webkitRelativePath || file.name, file]);
  if (files.length && !files.some((file) => file.webkitRelativePath)) return new Map(found);
  // The name of a lone folder says nothing about the sets in it.
  const lone = topsOf(files).length === 1;
  return tokenFiles(
    found.map(([path, file]) => [lone ? path.replace(/^[^/]*\//, '') : path, file]),
  );
}

/** Takes token files and folders of them, picked or dropped. */
export const Importer = component(function Importer(props: { take: (picked: Picked) => void }) {
  const folderInput = ref<HTMLInputElement>();

  function takeFiles(files: readonly File[]): void {
    const [first = 'The folder', ...more] = topsOf(files);
    const name = more.length ? `The set of ${files.length} files` : first;
    props.take({ name, files: async () => byPath(files) });
  }

  function takeFolder(input: HTMLInputElement): void {
    takeFiles([...(input.files ?? [])]);
    input.value = '';
  }

  return () =>
    Column.build()
      .gap(2)
      .align('start')
      .add(
        FileInput.build()
          .label('Import a token file')
          .hint(
            'Or several, or a folder, up to 1 MB: from Tokens Studio, Penpot, Figma or Material, or a stylesheet.',
          )
          .size('small')
          .multiple()
          .ignore(isOther)
          .value(NO_FILES)
          .styles({ root: css().inlineSize('100%') })
          .on('change', takeFiles),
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

import { FolderOpen } from 'lucide';
import { component } from 'tansy-ui/core';
import { Button, Column, FileInput } from 'tansy-ui/elements';
import { css, html, ref } from 'tansy-ui/html';
import { isOther, tokenPaths } from '@tansy/themes/internal';

/** What the visitor picked or dropped: a name for it, and its token files by their paths. */
export interface Picked {
  readonly name: string;
  readonly files: () => Promise<Map<string, File>>;
}

type Found = [path: string, file: File];

const NO_FILES: File[] = [];

/** The first name is that of what the visitor dropped, which counts whatever it is called. */
const isIgnored = (path: string): boolean => isOther(path.slice(path.indexOf('/')));

/** The names of the files and folders that the visitor chose. */
const topsOf = (files: readonly File[]): string[] => [
  ...new Set(files.map((file) => file.webkitRelativePath.split('/')[0] || file.name)),
];

function tokenFiles(found: Found[]): Map<string, File> {
  const all = new Map(found);
  const paths = tokenPaths([...all.keys()].filter((path) => !isOther(path)).sort());
  if (paths.length) return new Map(paths.map((path) => [path, all.get(path)!]));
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
          .ignore(isIgnored)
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

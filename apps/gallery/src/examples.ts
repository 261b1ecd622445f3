import type { Example } from '@tansy/elements/gallery/page';
import type { Element } from 'tansy-ui/core';
import type { Child } from 'tansy-ui/html';
import pagePaths from 'virtual:page-paths';

type ExampleClass = Pick<typeof Element, 'build'> & (new () => Element<unknown>);

/** Links and stored edits name an example by its page and its file: `button/tones.ts`. */
function byName<Value>(found: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(found).map(([path, value]) => {
      const [folder, file] = path.replace('/gallery/examples/', '/').split('/').slice(-2);
      return [`${pagePaths[folder!] ?? folder}/${file}`, value];
    }),
  );
}

const classes = byName(
  import.meta.glob<ExampleClass>('../../../packages/elements/src/widgets/*/gallery/examples/*.ts', {
    import: 'default',
  }),
);
const sources = byName({
  ...import.meta.glob<string>('./examples/*/*.ts', { import: 'default', query: '?raw' }),
  ...import.meta.glob<string>('../../../packages/elements/src/widgets/*/gallery/examples/*.ts', {
    import: 'default',
    query: '?raw',
  }),
});

/** An example with its running Element and its text, which come from one file and so cannot differ. */
export interface LoadedExample extends Example {
  live: Child;
  source: string;
}

/** The name of every example. */
export const exampleFiles = [...sources.keys()].toSorted();

/** The text of an example. */
export function loadSource(file: string): Promise<string> {
  const load = sources.get(file);
  if (!load)
    throw new Error(
      `There is no example "${file}". Add it, with an Element as its default export.`,
    );
  return load();
}

/** Loads the code and the text of a widget's example, given with its whole name. */
export async function loadExample(example: Example): Promise<LoadedExample> {
  const [source, Class] = await Promise.all([
    loadSource(example.file),
    classes.get(example.file)!(),
  ]);
  return { ...example, source, live: Class.build() };
}

import { posix } from 'node:path';

/** The folder that holds the components, and nothing else. */
export const REACT = 'packages/elements/src/react/widgets';

const NOTICE = `// Made by "npm run generate", from the widget's own declaration.`;
const fileOf = ({ tag }) => tag.replace('tansy-', '');
const pathTo = (file) => posix.relative(REACT, file).replace(/\.ts$/, '.js');
const quoted = (names, between) => names.map((name) => `'${name}'`).join(between);

function one({ name, file, doc, props, content, define, generics, typeParameters }) {
  const declared = generics ? `<${generics.text}>` : '';
  const given = generics ? `<${typeParameters.join(', ')}>` : '';
  const text = props.some((prop) => prop.name === 'children') ? undefined : define?.text;
  const defaulted = props.filter((prop) => prop.default !== undefined).map((prop) => prop.name);
  const lists = [content, defaulted, text ? [text] : []].map(
    (names) => quoted(names, ' | ') || 'never',
  );
  const imports = Object.entries(generics?.imports ?? {}).map(
    ([type, from]) => `import type { ${type} } from '${pathTo(from)}';\n`,
  );
  const plain = `${declared}(props: ${name}Props${given})`;
  // A widget that loads more items gives `load` the very ones that it was given.
  const loads =
    !generics && ['items', 'load'].every((it) => props.some((prop) => prop.name === it));
  const own = `<Item extends OwnItem<${name}Props, Item>>(props: WithItems<${name}Props, Item>)`;
  const type = loads
    ? `{\n  ${own}: ReactElement;\n  ${plain}: ReactElement;\n}`
    : `${plain} => ReactElement`;
  return `${NOTICE}
'use client';
import type { ReactElement } from 'react';
import { ${name} as Widget } from '${pathTo(file)}';
${imports.join('')}import { componentFor } from '../component.js';
import type { ${loads ? 'OwnItem, ReactProps, WithItems' : 'ReactProps'} } from '../types.js';

/** The props of {@link ${name}}. */
export type ${name}Props${declared} = ReactProps<Widget${given}, ${lists.join(', ')}>;

/** ${doc.split('\n')[0]} */
export const ${name}: ${type} =
  /* @__PURE__ */ componentFor(Widget, '${name}', [${quoted(content, ', ')}]${text ? `, '${text}'` : ''});
`;
}

const line = (widget) =>
  `export { ${widget.name}, type ${widget.name}Props } from './${fileOf(widget)}.js';`;

/** The components of `tansy-ui/react`, by their path in the repository. */
export function reactFiles({ widgets }) {
  return Object.fromEntries([
    [`${REACT}/index.ts`, `${NOTICE}\n${widgets.map(line).join('\n')}\n`],
    ...widgets.map((widget) => [`${REACT}/${fileOf(widget)}.ts`, one(widget)]),
  ]);
}

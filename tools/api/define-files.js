import { posix } from 'node:path';

/** The folder that holds the modules, and nothing else. */
export const DEFINE = 'packages/elements/src/define';

const NOTICE = `// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any`;
const nameOf = ({ tag }) => tag.replace('tansy-', '');
const pathOf = ({ file }) => posix.relative(DEFINE, file).replace(/\.ts$/, '.js');

// A tag cannot take type arguments, so a generic widget's values are left unchecked.
const classType = ({ name, typeParameters }) =>
  typeParameters
    ? `typeof ${name}<${typeParameters.map(() => 'any').join(', ')}>`
    : `typeof ${name}`;

function optionsText({ define = {} }) {
  const fields = Object.entries(define).map(
    ([key, value]) => `${key}: ${typeof value === 'string' ? `'${value}'` : value}`,
  );
  return fields.length ? `, { ${fields.join(', ')} }` : '';
}

const one = (widget) => `${NOTICE}
import type { HostElement } from '@tansy/core';
import { ${widget.name} } from '${pathOf(widget)}';
import { register } from '../prefix/registry.js';

register('${nameOf(widget)}', ${widget.name}${optionsText(widget)});

declare global {
  interface HTMLElementTagNameMap {
    '${widget.tag}': HostElement<${classType(widget)}>;
  }
}
`;

const all = (widgets) => `${NOTICE}
${widgets.map((widget) => `import type { ${widget.name} } from '${pathOf(widget)}';`).join('\n')}
${widgets.map((widget) => `import './${nameOf(widget)}.js';`).join('\n')}

/** Each widget's class, by its tag without the prefix. */
export interface Widgets {
${widgets.map((widget) => `  '${nameOf(widget)}': ${classType(widget)};`).join('\n')}
}
`;

/** The modules of `tansy-ui/elements/define`, by their path in the repository. */
export function defineFiles({ widgets }) {
  return Object.fromEntries([
    [`${DEFINE}/index.ts`, all(widgets)],
    ...widgets.map((widget) => [`${DEFINE}/${nameOf(widget)}.ts`, one(widget)]),
  ]);
}

import { toCss, toDesignTokens } from 'tansy-ui/themes';
import { type Draft, FRESH, marked, themeOf } from './draft.js';

function typeScript({ name, base, file, brand, density, tokens }: Draft): string {
  const builtIn = `${base.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}Theme`;
  const from = file !== undefined ? 'fromDesignTokens' : base === FRESH.base ? undefined : builtIn;
  const json = (value: unknown) =>
    JSON.stringify(value, null, 2)
      .replace(/\[\n\s*(.*),\n\s*(.*)\n\s*\]/g, '[$1, $2]')
      .replace(/^(\s*)"(\w+)":/gm, '$1$2:')
      .replaceAll('\n', '\n  ');
  const lines = [
    `name: ${json(name)}`,
    from && `extends: ${file === undefined ? from : 'fromDesignTokens(file)'}`,
    brand && `brand: ${json(brand)}`,
    density && `density: ${json(density)}`,
    Object.keys(tokens).length && `tokens: ${json(tokens)}`,
  ];
  return [
    `import { ${['defineTheme', from].filter(Boolean).join(', ')} } from 'tansy-ui/themes';\n`,
    file !== undefined && `const file = ${JSON.stringify(marked(file))};\n`,
    `export default defineTheme({\n${lines.flatMap((line) => (line ? `  ${line},\n` : [])).join('')}});\n`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** The forms in which a theme can be taken away. */
export const FORMATS = [
  { label: 'TypeScript', ending: '.ts', write: typeScript },
  { label: 'CSS', ending: '.css', write: (draft: Draft) => toCss(themeOf(draft)) },
  {
    label: 'Token file',
    ending: '.tokens.json',
    write: (draft: Draft) => toDesignTokens(themeOf(draft)),
  },
];

/** Has the browser save text as a file that is named after the theme. */
export function download({ name }: Draft, ending: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  const file = (name.replace(/[^\p{L}\p{N}_-]+/gu, '-').slice(0, 60) || 'theme') + ending;
  Object.assign(document.createElement('a'), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

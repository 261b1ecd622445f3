// A folder holds its strings in every language, and a user imports one language for every folder.
// So each translation's text is copied: an import would bring the other languages along.
import { parseAst } from 'vite';

const LANGUAGES = {
  ar: 'Arabic',
  de: 'German',
  es: 'Spanish',
  fr: 'French',
  ja: 'Japanese',
  pt: 'Portuguese, as in Brazil',
  zh: 'Chinese, in simplified characters',
};

/** The source text of a group's translations, by language. */
function translationsOf(group, file, text) {
  const name = `${group}Locales`;
  const statements = parseAst(text, { lang: 'ts' }, file).body;
  const isCopied = ({ importKind, declaration }) =>
    importKind === 'type' || declaration?.declarations?.[0].id.name.endsWith('Locales');
  if (!statements.every(isCopied)) {
    throw new Error(
      `${file} has more than types and translations. Each translation is copied alone, so write all that it needs inside it.`,
    );
  }
  const { properties = [] } =
    statements
      .flatMap(({ declaration }) => declaration?.declarations ?? [])
      .find(({ id }) => id.name === name)?.init ?? {};
  const given = properties.map(({ key }) => key?.name ?? key?.value ?? '...').sort();
  const wanted = Object.keys(LANGUAGES);
  if (given.join() !== wanted.join()) {
    throw new Error(
      `${name} in ${file} has ${given.join(', ') || 'no languages'}. Export it with ${wanted.join(', ')}.`,
    );
  }
  return Object.fromEntries(
    properties.map(({ key, value }) => [key.name ?? key.value, text.slice(value.start, value.end)]),
  );
}

const localeText = (locale, groups) => `// Made by "npm run generate", from each *.locales.ts.
import type { Strings } from '../i18n/strings.js';
import type { Translation } from '../i18n/translations.js';

const strings: Required<Strings> = {
${groups.map(([group, texts]) => `  ${group}: ${texts[locale]},`).join('\n')}
};

/** ${LANGUAGES[locale]}. It is model-translated, and no native speaker has checked it. */
const ${locale}: Translation = { locale: '${locale}', strings };

export default ${locale};
`;

/** The module of each language, by its path. `groups` has each group's name and its English file. */
export function localeFiles(groups, read) {
  const translated = groups.map(([group, english]) => {
    const file = english.replace(/\.strings\.ts$/, '.locales.ts');
    return [group, translationsOf(group, file, read(file))];
  });
  return Object.fromEntries(
    Object.keys(LANGUAGES).map((each) => [`locales/${each}.ts`, localeText(each, translated)]),
  );
}

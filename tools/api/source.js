// Opens the sources with TypeScript's checker, and puts their types and comments into words.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { API, SymbolFlags, TypeFlags, TypeFormatFlags } from 'typescript/sync';

/** The repository's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

const FORMAT =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType;

const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
// Past this, the compiler has spelled out a type that the source gives a name.
const LONG = 300;

/** The sources' own name for `Child<unknown>` takes the same values, and users cannot import it. */
const inPublicNames = (text) => text.replace(/\bAnyChild\b/g, 'Child<unknown>');

/** A declaration's text on one line, with no comments. */
export const oneLine = (text) =>
  inPublicNames(text)
    .replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, '')
    .replace(/\s+/g, ' ')
    .replace(/([(<[]) |,? ([)>\]])/g, '$1$2')
    .replace(/= \| /g, '= ')
    .replace(/^ ?(export (declare )?|\| )?|[; ]+$/g, '');

/** All that the package lets users import, with a path for each of its translations. */
export function importPaths() {
  const locales = readdirSync(join(root, 'packages/elements/src/locales'))
    .flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
    .sort();
  return Object.keys(exports)
    .flatMap((path) =>
      path.endsWith('locales/*') ? locales.map((each) => path.replace('*', each)) : path,
    )
    .map((path) => name + path.slice(1));
}

/** Each entry point that has an index.ts, as `[specifier, file]`. */
export function entryPoints() {
  return Object.entries(exports).flatMap(([path, target]) => {
    const [, folder, inner] = /^\.\/dist\/(\w+)(.*)\/index\.js$/.exec(target.default) ?? [];
    if (!folder || inner === '/define') return [];
    return [[name + path.slice(1), join(root, 'packages', folder, 'src', inner, 'index.ts')]];
  });
}

/** The compiler's view of the package. Call `close` when done. */
export function openSource() {
  const api = new API({ cwd: root });
  const { options } = api.parseConfigFile(join(root, 'tsconfig.build.json'));
  const files = entryPoints().map(([, file]) => file);
  const program = api.createProgram(files, options);
  const { checker } = program.getProject();
  const text = (type) => inPublicNames(checker.typeToString(type, undefined, FORMAT));
  return {
    program,
    checker,
    text,
    close: () => api.close(),
    /** A doc comment as Markdown, with each paragraph on one line. */
    doc: (symbol) =>
      checker
        .getDocumentationCommentOfSymbol(symbol)
        .replace(/\{@link ([^}]+)\}/g, '`$1`')
        .replace(/```[^]*?```|(?<!\n)\n(?![\n`-])/g, (found) => (found === '\n' ? ' ' : found))
        .trim(),
    /** The type of a property, without the `undefined` that being optional adds. */
    typeOf(symbol) {
      const written = text(checker.getTypeOfSymbol(symbol));
      const node = written.length > LONG && symbol.declarations[0]?.resolve().type;
      if (node && symbol.flags & (SymbolFlags.Property | SymbolFlags.Variable))
        return oneLine(node.getSourceFile().text.slice(node.pos, node.end));
      if (!(symbol.flags & SymbolFlags.Optional)) return written;
      return written.replace(/ \| undefined$/, '').replace(/^\((\(.*=>.*)\)$/, '$1');
    },
    /** The alternatives of a type, with named unions opened up. `Takes` only explains errors. */
    alternatives(type) {
      const all = type.flags & TypeFlags.Union ? type.getTypes() : [type];
      return all
        .map(text)
        .filter((each) => !/^(undefined$|Takes<)/.test(each))
        .sort();
    },
    /** A module's exports in order of name, as `[name, symbol]`. */
    exportsOf: (file) =>
      checker
        .getExportsOfModule(checker.getSymbolOfSourceFile(file))
        .map((each) => [
          each.name,
          each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
        ])
        .sort(([a], [b]) => (a < b ? -1 : 1)),
  };
}

import process from 'node:process';
import { pathToFileURL } from 'node:url';
import type { ImportedTheme } from '../design-tokens/types.js';
import { importTheme } from '../design-tokens/import.js';
import { DesignTokenError } from '../design-tokens/json.js';
import type { Theme } from '../theme.js';
import { checkFile, stat } from './files.js';
import { diskFiles } from './token-files.js';

/** The options that say how a file is read. */
export interface LoadOptions {
  readonly map?: string[];
  readonly dark?: string;
  readonly context?: string[];
  readonly guess?: boolean;
  readonly 'no-guess'?: boolean;
  readonly export?: string;
}

/** A theme, and the files that it came from. Only token files give `imported`. */
export interface Loaded {
  readonly theme: Theme;
  readonly imported?: Required<ImportedTheme<{}>>;
  readonly inputs: readonly string[];
}

function isTheme(value: unknown): value is Theme {
  const { tokens, parts, custom } = (value ?? {}) as Partial<Theme>;
  return Boolean(tokens && parts && custom);
}

async function importModule(file: string): Promise<Record<string, unknown>> {
  checkFile(file);
  try {
    return (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  } catch (error) {
    const { code } = (error ?? {}) as { code?: string };
    const problem =
      code === 'ERR_UNKNOWN_FILE_EXTENSION' && /\.[mc]?tsx?$/i.test(file)
        ? `Node ${process.version} cannot load it as TypeScript. Use Node 22.18 or later, or compile it and name the .js file.`
        : `It did not load: ${String(error)}`;
    throw new Error(`${file}: ${problem}`, { cause: error });
  }
}

async function loadModule(file: string, name: string | undefined): Promise<Theme> {
  const exported = await importModule(file);
  const names = Object.keys(exported).filter((each) => isTheme(exported[each]));
  const theme = exported[name ?? (names.length === 1 ? names[0]! : 'default')];
  if (isTheme(theme)) return theme;
  throw new Error(
    names.length
      ? `${file}: Choose one of its themes with --export: ${names.join(', ')}.`
      : `${file}: It exports no theme. Add "export default defineTheme({ … })".`,
  );
}

/** What a repeated option such as `--map a=b` or `--map a=b,c` says. */
function entriesOf(
  option: string,
  example: string,
  texts: string[] | undefined,
): Record<string, string | [string, string]> | undefined {
  const entry = (text: string): [string, string | [string, string]] => {
    const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (!name || !value)
      throw new Error(`${option} ${text} is no mapping. Write ${option} ${example}.`);
    return [name, value.includes(',') ? (value.split(',') as [string, string]) : value];
  };
  return texts && Object.fromEntries(texts.map(entry));
}

/** The theme in token files and folders, or in one module. */
export async function loadTheme(paths: readonly string[], options: LoadOptions): Promise<Loaded> {
  const { map, dark, context, export: name } = options;
  const module = paths.find((path) => /\.[mc]?[jt]sx?$/i.test(path) && !stat(path)?.isDirectory());
  if (module) {
    const other = (['map', 'dark', 'context', 'guess', 'no-guess'] as const).find(
      (each) => options[each],
    );
    if (other) throw new Error(`--${other} is for token files, and ${module} is a module.`);
    if (paths.length > 1) throw new Error(`${module} is a module, so name no other file.`);
    return { theme: await loadModule(module, name), inputs: paths };
  }
  if (name) throw new Error(`--export is for modules, and ${paths[0]} is a token file.`);
  const [files, night] = [diskFiles(paths), dark === undefined ? undefined : diskFiles([dark])];
  try {
    const theme = importTheme(files, {
      roles: entriesOf('--map', 'brand=blue.500', map),
      context: entriesOf('--context', 'theme=dark', context),
      guess: options['no-guess'] ? false : options.guess,
      dark: night,
    });
    return { theme, imported: theme, inputs: [...files.inputs, ...(night?.inputs ?? [])] };
  } catch (error) {
    if (error instanceof DesignTokenError && paths.length === 1)
      error.message = `${paths[0]}: ${error.message}`;
    throw error;
  }
}

import {
  auditTheme,
  builtInThemes,
  defineTheme,
  type DesignTokenOptions,
  fromDesignTokens,
  type Theme,
  type ThemeOptions,
  type TokenValue,
} from 'tansy-ui/themes';

/** Tokens by group and name. */
export type TokenTable = Readonly<Record<string, Readonly<Record<string, TokenValue>>>>;

/** The files of an import, in base64 by their paths, and how the visitor wants them read. */
export interface Source extends Pick<DesignTokenOptions, 'roles' | 'context' | 'guess'> {
  readonly files: Readonly<Record<string, string>>;
}

/** A theme in the making: where it began, and what has been changed. It is stored and shared as JSON. */
export interface Draft {
  readonly name: string;
  /** The name of the built-in theme that it began from. */
  readonly base: string;
  /** The text of an imported token file, which takes the place of `base`. */
  readonly file?: string | undefined;
  /** What `file` was made from, so that it can be read again another way. A link leaves it out. */
  readonly source?: Source | undefined;
  readonly brand?: string | undefined;
  readonly density?: ThemeOptions['density'];
  readonly tokens: TokenTable;
}

/** The version of a draft's shape, in storage and in links. */
export const DRAFT_VERSION = 1;

/** What the studio starts with. */
export const FRESH: Draft = { name: 'my-theme', base: builtInThemes[0]!.name, tokens: {} };

let imported: [text: string, theme: Theme] | undefined;

/** A draft's file, marked as Tansy's own. One that was stored without the mark would get guesses, and another look. */
export function marked(file: string): string {
  const json = JSON.parse(file) as { $extensions?: Record<string, unknown> };
  if (json.$extensions?.['tansy-ui']) return file;
  const $extensions = { ...json.$extensions, 'tansy-ui': { version: 1 } };
  return `${JSON.stringify({ ...json, $extensions }, null, 2)}\n`;
}

/** The theme that a draft began from. */
export function baseOf({ base, file }: Draft): Theme {
  if (file !== undefined) {
    if (imported?.[0] === file) return imported[1];
    const theme = fromDesignTokens(marked(file));
    // Throws now, and not as the studio draws, for a waiver that names no pair.
    if (theme.waivers?.length) auditTheme(theme);
    return (imported = [file, theme])[1];
  }
  const found = builtInThemes.find(({ name }) => name === base);
  if (!found) throw new Error(`There is no built-in theme "${base}".`);
  return found;
}

/** A draft's theme. Throws, with the cause, if it has none. */
export function themeOf(draft: Draft): Theme {
  const { name, brand, density, tokens } = draft;
  const base = baseOf(draft);
  // Unchanged, an imported theme exports its own file again, with its aliases and descriptions.
  if (
    draft.file !== undefined &&
    name === base.name &&
    !brand &&
    !density &&
    !Object.keys(tokens).length
  )
    return base;
  return defineTheme({ name, extends: base, brand, density, tokens });
}

/** Whether stored data is a draft that works. */
export function isDraft(data: unknown): boolean {
  try {
    return !!themeOf(data as Draft) && typeof (data as Draft).tokens === 'object';
  } catch {
    return false;
  }
}

/** The draft with these tokens set. `undefined` takes one back to the value that it would have had. */
export function withTokens(
  draft: Draft,
  group: string,
  values: Record<string, TokenValue | undefined>,
): Draft {
  const own = Object.entries({ ...draft.tokens[group], ...values }).filter(
    ([, value]) => value !== undefined,
  );
  const { [group]: _old, ...others } = draft.tokens;
  return {
    ...draft,
    tokens: (own.length ? { ...others, [group]: Object.fromEntries(own) } : others) as TokenTable,
  };
}

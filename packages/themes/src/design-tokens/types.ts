import type { CustomTokens, Theme } from '../theme.js';
import type { TokenFile } from './files/files.js';
import type { Contexts } from './formats/contexts.js';
import type { RoleSource } from './roles/fills.js';
import type { Role } from './roles/roles.js';

/** Options of {@link fromDesignTokens}. */
export interface DesignTokenOptions {
  /** By default the name in the file, or else `tokens`. */
  name?: string | undefined;
  /** For a role, the path of the token that fills it, or two: for light, then for dark. */
  roles?: { readonly [Name in Role]?: string | readonly [light: string, dark: string] } | undefined;
  /** A second file, with the tokens that differ in the dark scheme. */
  dark?: TokenFile | undefined;
  /** Which theme, mode or brand to take, as in `{ theme: 'dark' }`. Two are for light, then for dark. */
  context?: Contexts | undefined;
  /** Whether roles are found from usual names. By default they are, unless a standard file states its accent. */
  guess?: boolean | undefined;
}

/** A theme that was read from design-token files. */
export interface ImportedTheme<Custom = CustomTokens> extends Theme<Custom> {
  /** The paths of the tokens that fill no role. */
  readonly unmatched: readonly string[];
  /** What the file has that the theme cannot show. */
  readonly warnings: readonly string[];
  // An import always gives these three. They are optional so that a value written without them compiles.
  /** For each role that does not have its default, what filled it and why. */
  readonly roles?: { readonly [Name in Role]?: RoleSource };
  /** If nothing gave the accent, the paths of the colours that are likeliest to be the brand's. */
  readonly candidates?: readonly string[];
  /** What `context` can choose: all its contexts, and those taken for light and for dark. */
  readonly contexts?: Readonly<
    Record<string, { readonly all: readonly string[]; readonly chosen: readonly [string, string] }>
  >;
}

import type { CustomTokens } from '../theme.js';
import { filesOf, type TokenFile } from './files/files.js';
import { importTheme } from './import.js';
import type { DesignTokenOptions, ImportedTheme } from './types.js';

/**
 * Reads design tokens as a theme: the standard format and its resolvers, the exports of Tokens Studio,
 * Penpot, Figma and Material Theme Builder, or a stylesheet. Give several files by their paths. Throws
 * a `DesignTokenError` if a file is at fault. `Custom` states which custom tokens you expect.
 */
export function fromDesignTokens<Custom = CustomTokens>(
  file: TokenFile,
  options: DesignTokenOptions = {},
): ImportedTheme<Custom> {
  const dark = options.dark === undefined ? undefined : filesOf(options.dark);
  return importTheme(filesOf(file), { ...options, dark }) as ImportedTheme<Custom>;
}

export { type ApplyOptions, applyTheme } from './apply-theme.js';
export { builtInThemes } from './built-in/all.js';
export { compactTheme } from './built-in/compact.js';
export { highContrastTheme } from './built-in/high-contrast.js';
export { softTheme } from './built-in/soft.js';
export { type AuditOptions, auditTheme, type ContrastCheck } from './color/audit.js';
export { defaultTheme } from './default-theme.js';
export { defineTheme, type ThemeOptions } from './define-theme.js';
export { savedScheme } from './saved-scheme.js';
export { schemeScript } from './scheme-script.js';
export type { Scheme } from './scheme.js';
export type { Theme } from './theme.js';
export { themed } from './themed.js';
export { type CssOptions, toCss } from './to-css.js';
export {
  type DesignTokenOptions,
  fromDesignTokens,
  type ImportedTheme,
} from './design-tokens/from-design-tokens.js';
export type { RoleSource } from './design-tokens/roles/fills.js';
export { DesignTokenError } from './design-tokens/json.js';
export { toDesignTokens } from './design-tokens/to-design-tokens.js';
// The declarations of a theme package name these.
export type { TokenValue } from '@tansy/elements/internal';
export type { CustomTokens } from './theme.js';

import { defaultTheme } from '../default-theme.js';
import type { Theme } from '../theme.js';
import { brutalistTheme } from './brutalist.js';
import { compactTheme } from './compact.js';
import { highContrastTheme } from './high-contrast.js';
import { materialTheme } from './material.js';
import { shadcnTheme } from './shadcn.js';
import { softTheme } from './soft.js';

/** The themes that come with Tansy, the default one first. */
export const builtInThemes: readonly Theme[] = [
  defaultTheme,
  compactTheme,
  softTheme,
  highContrastTheme,
  materialTheme,
  shadcnTheme,
  brutalistTheme,
];

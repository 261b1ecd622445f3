import { defaultTokens } from '@tansy/elements/internal';
import type { Theme } from './theme.js';

// Written out, since `defineTheme` would bring the colour library into the bundle.
/** The look that widgets have with no theme. Applying it adds the dark scheme and the page's colours. */
export const defaultTheme: Theme = {
  name: 'default',
  tokens: defaultTokens,
  custom: {},
  token: {},
  shared: {},
  parts: {},
  unstyled: false,
};

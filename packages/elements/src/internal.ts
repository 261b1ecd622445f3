// For the other Tansy packages. None of this is exported from `tansy-ui`.
export type { Family } from './shared/base/family.styles.js';
export { follows, tokenProperty, tokenText, type TokenValue } from './tokens/token.js';
export { defaultTokens } from './tokens/all-tokens.js';

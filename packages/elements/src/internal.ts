// For the other Tansy packages. None of this is exported from `tansy-ui`.
export type { Family } from './shared/base/family.styles.js';
export { defaultTokens, follows, tokenProperty, tokenText, type TokenValue } from './tokens/token.js';

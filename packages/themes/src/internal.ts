// For the gallery. None of this is exported from `tansy-ui`.
export { isOther, tokenPaths } from './design-tokens/files/folder.js';

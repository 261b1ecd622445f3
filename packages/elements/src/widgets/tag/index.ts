export { Tag, type TagEvents, type TagProps } from './tag.js';

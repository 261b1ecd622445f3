export { FlexItem, type FlexItemProps } from './flex-item.js';
export { Column, Flexbox, type FlexboxProps, Row } from './flexbox.js';

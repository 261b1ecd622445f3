export { GridItem, type GridItemProps } from './grid-item.js';
export { Grid, type GridProps } from './grid.js';

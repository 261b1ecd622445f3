export { Tree } from './tree.js';
export type { TreeItem } from './nodes.js';
export type { TreeEvents, TreeProps } from './tree.props.js';

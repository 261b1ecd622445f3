export { Toolbar, type ToolbarProps } from './toolbar.js';

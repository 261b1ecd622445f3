// What dist/tansy.js holds, for a page with no build step.
import './prefix.js';
import 'tansy-ui/elements/define';

export * from './exports.js';

export {
  SegmentedControl,
  type SegmentedControlEvents,
  type SegmentedControlProps,
} from './segmented-control.js';

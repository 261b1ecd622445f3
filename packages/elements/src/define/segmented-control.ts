// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { SegmentedControl } from '../widgets/segmented-control/segmented-control.js';
import { register } from '../prefix/registry.js';

register('segmented-control', SegmentedControl);

declare global {
  interface HTMLElementTagNameMap {
    'tansy-segmented-control': HostElement<typeof SegmentedControl<any>>;
  }
}

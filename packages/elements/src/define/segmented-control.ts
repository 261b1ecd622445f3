// Made by "npm run generate", with the options in tools/api/define-options.js.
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

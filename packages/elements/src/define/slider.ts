// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Slider } from '../widgets/slider/slider.js';
import { register } from '../prefix/registry.js';

register('slider', Slider, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-slider': HostElement<typeof Slider<any>>;
  }
}

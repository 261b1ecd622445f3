import { presets, type Style } from '@tansy/html';
import { finish } from '@tansy/html/internal';

/** Takes an element off the screen, but not away from assistive technology. */
export const visuallyHidden: Style = finish(presets.visuallyHidden());

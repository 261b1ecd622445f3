import { hyphenate } from '@tansy/html/internal';
import type { CSSProperties } from 'react';

// The properties to whose numbers React adds no `px`.
const UNITLESS =
  /^(--|aspect-ratio|animation-iteration|border-image-(outset|slice|width)|columns|column-count|flex(-grow|-shrink)?$|font-weight|grid-(area|column|row)(-start|-end)?$|line-height|order|orphans|scale|stroke-|tab-size|widows|z-index|zoom)|opacity$|line-clamp$/;

/** React's `style`, as CSS declarations. */
export function declarationsOf(style: CSSProperties | undefined): [name: string, value: string][] {
  return Object.entries(style ?? {}).flatMap(([key, value]: [string, unknown]) => {
    if (value == null || value === '' || typeof value === 'boolean') return [];
    const name = key.startsWith('--') ? key : hyphenate(key);
    const unit = typeof value === 'number' && value && !UNITLESS.test(name) ? 'px' : '';
    return [[name, `${value as string}${unit}`]];
  });
}

import { shadeOf } from '../color/color.js';
import { isDark } from '../color/complete.js';
import { literalColor, sideOf, SIDES } from '../color/resolve.js';
import { mergeGroups } from './groups.js';
import type { Json } from './json.js';
import { resolveTokens, type Surroundings } from './resolve.js';
import type { Fills } from './roles/fills.js';
import type { Pair } from './values/token-values.js';

/** Each token by its path, resolved for the light scheme and for the dark. */
export function pairsOf(light: Json, dark: Json, around: Surroundings): Map<string, Pair> {
  const day = resolveTokens(light, 'light', around);
  const night = resolveTokens(mergeGroups(light, dark), 'dark', around);
  function pair(key: string): Pair {
    const [one, other] = [day.get(key) ?? night.get(key)!, night.get(key) ?? day.get(key)!];
    if (one.fault || !other.fault) return [one, other];
    around.notes.warn([], `In the dark: ${other.fault.message}`);
    return [one, { ...one, darkFault: other.fault }];
  }
  return new Map([...day.keys(), ...night.keys()].map((key) => [key, pair(key)]));
}

/** Whether the page is light in the dark scheme too, as when the dark palette's file is missing. */
export function isLightAtNight(fills: Fills): boolean {
  const [canvas, accent] = [fills.get('color.canvas'), fills.get('color.accent')];
  const [page, day, night] = [
    canvas && literalColor(sideOf(canvas.value, 'dark')),
    ...SIDES.map((side) => accent && literalColor(sideOf(accent.value, side))),
  ];
  if (!canvas || !page || isDark(page)) return false;
  // A context that lightens the accent and says nothing of the page leaves that to be derived.
  const [one, other] = canvas.pair.map(({ node, value }) => JSON.stringify([node.$value, value]));
  return !(one === other && day && night && shadeOf(night).l > shadeOf(day).l);
}

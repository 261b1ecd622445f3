import type { Family } from '@tansy/elements/internal';
import type { CustomTokens, SharedParts, ThemeTokens } from '../theme.js';
import type { ContrastCheck, TokenColor } from './check.js';
import { type Color, contrast, hex, nearest, over, shadeOf, shown } from './color.js';
import {
  type ContrastLevel,
  type CoreColor,
  optionalPairsAt,
  pairsAt,
  textRatio,
} from './pairs.js';
import { type Paint, type PartPair, partPairs, tokenIn } from './part-pairs.js';
import { resolverFor, type Side } from './resolve.js';

type Solved = Paint & { readonly color: Color | undefined };

/** What the layers come to, down to the first that is opaque. */
function groundOf([top, ...rest]: readonly Solved[]): Color | undefined {
  if (!top?.color || top.color.alpha === 1) return top?.color;
  const under = groundOf(rest);
  return under && over(top.color, under);
}

function judge(
  pair: PartPair,
  tops: Solved[],
  layers: Solved[],
  scheme: Side,
  needed: number,
): ContrastCheck {
  const { part, state, variables } = pair;
  const describe = ({ text, token, color }: Solved): TokenColor => ({
    token: (tokenIn(text, variables) ?? token) as CoreColor,
    color: color ? hex(color) : text,
    part,
    ...(state && { state }),
  });
  const ground = groundOf(layers);
  const ratioOf = ({ color }: Solved): number => (color && ground ? contrast(color, ground) : 0);
  const top = tops.reduce((best, each) => (ratioOf(each) > ratioOf(best) ? each : best));
  const under = layers.find(({ color }) => color?.alpha !== 0) ?? layers[0]!;
  const check = { scheme, foreground: describe(top), background: describe(under), needed };
  const ratio = Math.floor(ratioOf(top) * 100) / 100;
  if (ratioOf(top) >= needed) return { ...check, status: 'pass', ratio };
  if (!ground || tops.some(({ color }) => !color)) {
    const text = [...tops, ...layers].find(({ color }) => !color)?.text;
    const reason = text
      ? `${text} is no plain colour, or depends on the page. Give a colour, or a token that has one.`
      : 'color.canvas is translucent, so what shows depends on the page. Make it opaque.';
    return { ...check, status: 'unknown', reason };
  }
  const ink = nearest(shadeOf(top.color!), (color) => contrast(color, ground) >= needed);
  // Nothing has 7:1 on a middle tone, which then has to move.
  const fill = ink
    ? undefined
    : nearest(shadeOf(ground), (color) => contrast(top.color!, color) >= needed);
  const changed = fill ? under : top;
  const color = hex(ink ?? fill ?? top.color!);
  const value =
    scheme === 'light' ? ([color, changed.text] as const) : ([changed.text, color] as const);
  return { ...check, status: 'fail', ratio, fix: { ...describe(changed), color, value } };
}

/** Checks the colours of shared parts in one scheme, but for the pairs that the tokens answer for. */
export function auditParts(
  shared: SharedParts,
  colors: ThemeTokens['color'],
  custom: CustomTokens,
  scheme: Side,
  level: ContrastLevel,
): ContrastCheck[] {
  const covered = [...pairsAt(level), ...optionalPairsAt(level)];
  const seen = new Set<`${Family} ${string}`>();
  return partPairs(shared).flatMap((pair) => {
    const { part, isText, variables } = pair;
    const resolve = resolverFor(colors, custom, scheme, variables);
    const solve = (paint: Paint): Solved => {
      const color = resolve(paint.text);
      return { ...paint, color: color && shown(color) };
    };
    const tops = pair.tops.map(solve);
    const all = pair.layers.map(solve).filter(({ color }) => color?.alpha !== 0);
    const layers = all.slice(
      0,
      all.findIndex(({ color }) => !color || color.alpha === 1) + 1 || undefined,
    );
    const needed = isText ? textRatio(level) : 3;
    const nameOf = ({ text, color }: Solved): string =>
      tokenIn(text, variables) ?? (color ? hex(color) : text);
    const [top, under] = [tops, layers].map((list) => list.map(nameOf).join());
    const key = `${part} ${top} ${under} ${needed}` as const;
    const isCovered = covered.some(
      (each) => each.foreground === top && each.background === under && each.needed >= needed,
    );
    if (isCovered || seen.has(key)) return [];
    seen.add(key);
    return judge(pair, tops, layers.length ? layers : pair.layers.map(solve), scheme, needed);
  });
}

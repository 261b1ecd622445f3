import { tokenText, type TokenValue } from '@tansy/elements/internal';
import { show } from '@tansy/html/internal';
import { isOptional } from '../optional-tokens.js';
import type { CustomTokens, ThemeTokens } from '../theme.js';
import { hex } from './color.js';
import { paintGreys, paintTone, settle } from './paint.js';
import { noneFails, pairsAt, type ColorName, type Pair } from './pairs.js';
import { paletteOf, resolverFor, sideOf, SIDES } from './resolve.js';

type Colors = ThemeTokens['color'];

/** AAA for a base whose accent and muted text have that in both schemes, or else AA. */
function pairsToKeep(base: Colors, custom: CustomTokens): Pair[] {
  const strict = pairsAt('AAA');
  const telling = strict.filter(({ foreground }) =>
    /^(onAccent|accentText|textMuted)$/.test(foreground),
  );
  const isStrict = SIDES.every((side) => {
    const palette = paletteOf(base, resolverFor(base, custom, side));
    return palette.accent && noneFails(telling, palette);
  });
  return isStrict ? strict : pairsAt('AA');
}

/** The colours of `base` remade around a brand colour, to fit those that are `given`. */
export function brandColors(
  themeName: string,
  brand: TokenValue,
  base: Colors,
  given: Partial<Colors>,
  custom: CustomTokens,
): Colors {
  const colors = { ...base, ...given };
  const pairs = pairsToKeep(base, custom);
  const [light, dark] = SIDES.map((side) => {
    const resolve = resolverFor(colors, custom, side);
    const color = resolve(tokenText(brand));
    if (!color || color.alpha === 0) {
      throw new TypeError(
        `Theme ${show(themeName)}: brand is ${show(sideOf(brand, side))}, which is no colour that can be seen and computed without a page. Give one such as "#0b7" or "oklch(0.7 0.16 160)".`,
      );
    }
    const before = paletteOf(colors, resolve);
    const palette = { ...before };
    const draft = { side, pairs, palette, given: new Set(Object.keys(given)) };
    paintGreys(draft, color);
    paintTone(draft, 'accent', color);
    settle(draft);
    return (name: ColorName): string =>
      palette[name] === before[name] ? sideOf(colors[name]!, side) : hex(palette[name]!);
  });
  const names = Object.keys(colors).filter((name) => !isOptional('color', name)) as ColorName[];
  const made = Object.fromEntries(names.map((name) => [name, [light!(name), dark!(name)]]));
  return { ...colors, ...made, ...given };
}

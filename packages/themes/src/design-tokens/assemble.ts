import type { TokenValue } from '@tansy/elements/internal';
import { parseColor } from '../color/color.js';
import { sideOf, SIDES } from '../color/resolve.js';
import { mergeCustom } from '../custom-tokens.js';
import { defineTheme, type ThemeOptions } from '../define-theme.js';
import type { CustomTokens, Theme } from '../theme.js';
import { fail, type Json, put, quote } from './json.js';
import type { Derived } from './roles/derive.js';
import type { Fills } from './roles/fills.js';
import type { Role } from './roles/roles.js';
import type { Settings } from './settings.js';

/** The colours that only the dark file gives keep, in the light, what they would be without it. */
function withLightSides(
  options: ThemeOptions<CustomTokens>,
  darkOnly: readonly Role[],
): ThemeOptions<CustomTokens> {
  const given = Object.entries(options.tokens?.color ?? {});
  const both = given.filter(([name]) => !darkOnly.includes(`color.${name}` as Role));
  if (both.length === given.length) return options;
  const having = (colors: (string | TokenValue)[][]): ThemeOptions<CustomTokens> => ({
    ...options,
    tokens: { ...options.tokens, color: Object.fromEntries(colors) as {} },
  });
  const day: Record<string, TokenValue> = defineTheme(having(both)).tokens.color;
  return having(
    given.map((entry) => {
      const [name, value] = entry;
      return both.includes(entry)
        ? entry
        : [name, [sideOf(day[name]!, 'light'), sideOf(value, 'dark')]];
    }),
  );
}

/** The theme of an import's roles and custom tokens. */
export function assemble(
  settings: Settings,
  fills: Fills,
  derived: Derived,
  own: CustomTokens,
): Theme {
  const seed = fills.get('brand');
  for (const [index, side] of seed ? SIDES.entries() : []) {
    const text = sideOf(seed!.value, side);
    if (parseColor(text)) continue;
    fail(
      seed!.pair[index]!.path,
      `No palette can be made from ${quote(text)}. Give a colour such as "#0b7".`,
    );
  }
  const values: Json = {};
  for (const [role, value] of settings.tokens) put(values, role.split('.'), value);
  for (const [role, { value }] of [...fills, ...derived]) put(values, role.split('.'), value);
  const { brand, ...tokens } = values;
  const { name, unstyled, shared, parts, waivers } = settings;
  const custom = mergeCustom(settings.custom as CustomTokens, own);
  const isPainted = [...derived.keys()].some((role) => role.startsWith('color.'));
  const options = {
    name,
    unstyled,
    shared,
    parts,
    waivers,
    tokens,
    custom,
    brand: isPainted ? undefined : brand,
  };
  const darkOnly = [...fills].filter(
    ([role, { pair }]) => pair[0] === pair[1] && !derived.has(role),
  );
  return defineTheme(
    withLightSides(
      options as ThemeOptions<CustomTokens>,
      darkOnly.map(([role]) => role),
    ),
  );
}

import { defaultTokens, type TokenValue } from '@tansy/elements/internal';
import type { Style } from '@tansy/html';
import { isContained, show, textOf } from '@tansy/html/internal';
import { checkOptions } from '#dev/themes';
import { brandColors } from './color/brand.js';
import { waiversOf } from './color/waivers.js';
import { customProperty, flatten, mergeCustom, referencesTo } from './custom-tokens.js';
import { densityTokens, type Density } from './density.js';
import {
  checkTheme,
  type CustomTokens,
  FAMILIES,
  type SharedParts,
  type Theme,
  type ThemeParts,
  type ThemeTokens,
  type Waiver,
} from './theme.js';

/** What a theme changes. */
export interface ThemeOptions<Custom = {}, Inherited = {}> {
  name: string;
  /** The theme that supplies all that this one leaves out. By default, the default theme. */
  extends?: Theme<Inherited>;
  /** Any CSS colour. The accent, the focus ring and the greys are made from it, for light and dark. */
  brand?: TokenValue | undefined;
  /** Sets the `space` and `controlHeight` tokens. */
  density?: Density | undefined;
  /** These win over what `brand` and `density` make. */
  tokens?: { readonly [Group in keyof ThemeTokens]?: Partial<ThemeTokens[Group]> };
  /** Tokens of its own, in groups to any depth. The theme's `token` then has them as CSS values. */
  custom?: Custom;
  /** Styles for each part of a kind, such as every field's box or every popup. */
  shared?: SharedParts;
  parts?: ThemeParts;
  /** Drops the widgets' base styles, but for those that they need in order to work. */
  unstyled?: boolean;
  /** Pairs of colours that the audit is to let pass, each with the reason. */
  waivers?: readonly Waiver[];
}

/** Literal values widened, so that a theme that extends another may give its tokens other ones. */
type Widened<Tree> = {
  readonly [Name in keyof Tree]: Tree[Name] extends TokenValue ? TokenValue : Widened<Tree[Name]>;
};

type Table<Value> = Readonly<
  Record<string, Readonly<Record<string, Value | undefined>> | undefined>
>;

/** Lays `changes` over `base`, two levels deep. */
function overlay<Value>(
  base: Table<Value>,
  changes: Table<Value>,
  combine: (old: Value | undefined, value: Value, path: string) => Value,
): Table<Value> {
  const result = { ...base };
  for (const [group, values] of Object.entries(changes)) {
    for (const [name, value] of Object.entries(values ?? {})) {
      if (value === undefined) continue;
      const old = Object.hasOwn(base[group] ?? {}, name) ? base[group]![name] : undefined;
      result[group] = { ...result[group], [name]: combine(old, value, `${group}.${name}`) };
    }
  }
  return result;
}

function valueFault(value: unknown, mayBePair: boolean): string | undefined {
  const isPair = Array.isArray(value) && value.length === 2 && mayBePair;
  for (const text of isPair ? (value as unknown[]) : [value]) {
    if (typeof text !== 'string' || !text.trim()) {
      return `is ${show(text)}. Give CSS text; a colour may also be a [light, dark] pair`;
    }
    if (!isContained(text)) {
      return `is ${show(text)}, which is not one CSS value. Close its quotes and brackets, and drop any ";"`;
    }
  }
  return undefined;
}

function checkCustom(name: string, custom: CustomTokens): void {
  const taken = new Map<string, string>();
  for (const [path, value] of flatten(custom)) {
    const property = customProperty(path);
    const twin = taken.get(property);
    const fault = twin
      ? `and custom.${twin} would both be ${property}. Rename one`
      : valueFault(value, true);
    if (fault) throw new TypeError(`Theme ${show(name)}: custom.${path.join('.')} ${fault}.`);
    taken.set(property, path.join('.'));
  }
}

/** Makes a theme from what it changes. Throws, naming the token, if a value cannot be used. */
export function defineTheme<const Custom extends CustomTokens = {}, Inherited = {}>(
  options: ThemeOptions<Custom, Inherited>,
): Theme<Inherited & Widened<Custom>> {
  const { name, brand, density, tokens = {}, parts = {} } = options;
  const base = options.extends as Theme<CustomTokens> | undefined;
  if (base !== undefined) checkTheme('defineTheme: extends', base);
  if (typeof name !== 'string' || !name.trim()) {
    throw new TypeError(
      `defineTheme: the name is ${show(name)}. Give the theme one, such as "ocean".`,
    );
  }
  checkOptions(options);
  const takeToken = (old: TokenValue | undefined, value: TokenValue, path: string): TokenValue => {
    const fault =
      old === undefined
        ? 'is no token. The `token` object lists them all; put your own under `custom`'
        : valueFault(value, path.startsWith('color.'));
    if (fault) throw new TypeError(`Theme ${show(name)}: tokens.${path} ${fault}.`);
    return value;
  };
  const takeStyle = (old: Style | undefined, style: Style): Style => {
    // Throws now, not when the theme is applied, if it is no style.
    textOf(style);
    return old ? old.merge(style) : style;
  };
  const takeShared = (old: Style | undefined, style: Style, path: string): Style => {
    if (FAMILIES.some((family) => path === `shared.${family}`)) return takeStyle(old, style);
    throw new TypeError(
      `Theme ${show(name)}: ${path} is no shared part. Use one of: ${FAMILIES.join(', ')}.`,
    );
  };
  const custom = mergeCustom(base?.custom ?? {}, options.custom ?? {});
  checkCustom(name, custom);
  const sizes = density === undefined ? {} : densityTokens(name, density);
  const whole = overlay<TokenValue>(defaultTokens, base?.tokens ?? {}, (_, value) => value);
  const inherited = { ...(whole as ThemeTokens), ...sizes };
  const own = overlay<TokenValue>(inherited, tokens, takeToken) as ThemeTokens;
  const branded = (seed: TokenValue): ThemeTokens => {
    const fault = valueFault(seed, true);
    if (fault) throw new TypeError(`Theme ${show(name)}: brand ${fault}.`);
    const given = Object.entries(tokens.color ?? {}).filter(([, value]) => value !== undefined);
    const color = brandColors(name, seed, inherited.color, Object.fromEntries(given), custom);
    return { ...own, color };
  };
  const theme: Theme = {
    name,
    custom,
    token: referencesTo(custom),
    unstyled: options.unstyled ?? base?.unstyled ?? false,
    tokens: brand === undefined ? own : branded(brand),
    ...overlay<Style>({ shared: base?.shared ?? {} }, { shared: options.shared }, takeShared),
    waivers: waiversOf(name, base?.waivers, options.waivers),
    parts: overlay<Style>(base?.parts ?? {}, parts, takeStyle),
  };
  return theme as Theme<Inherited & Widened<Custom>>;
}

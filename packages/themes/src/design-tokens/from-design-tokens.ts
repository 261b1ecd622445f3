import type { TokenValue } from '@tansy/elements/internal';
import { parseColor } from '../color/color.js';
import { sideOf } from '../color/resolve.js';
import { mergeCustom } from '../custom-tokens.js';
import { defineTheme, type ThemeOptions } from '../define-theme.js';
import type { CustomTokens, Theme } from '../theme.js';
import { isValue } from './contained.js';
import { mergeGroups } from './groups.js';
import {
  DesignTokenError,
  EXTENSION,
  extensionOf,
  fail,
  isObject,
  type Json,
  put,
  quote,
  VERSION,
} from './json.js';
import { parseFile, type TokenFile } from './parse.js';
import { isType, readTypography } from './read-value.js';
import { type Resolved, resolveTokens } from './resolve.js';
import { fits, type Role, roleNamed, typeOfRole } from './roles.js';
import { joinSchemes } from './schemes.js';
import { type Settings, settingsOf } from './settings.js';
import { sources } from './sources.js';
import { writeValue } from './write-value.js';

/** Options of {@link fromDesignTokens}. */
export interface DesignTokenOptions {
  /** By default the name in the file, or else `tokens`. */
  name?: string | undefined;
  /** For a role, the path of the token that fills it, or two: for light, then for dark. */
  roles?: { readonly [Name in Role]?: string | readonly [light: string, dark: string] } | undefined;
  /** A second file, with the tokens that differ in the dark scheme. */
  dark?: TokenFile | undefined;
}

/** A theme that was read from a design-token file. */
export interface ImportedTheme<Custom = CustomTokens> extends Theme<Custom> {
  /** The paths of the tokens that fill no role, which are its custom tokens. */
  readonly unmatched: readonly string[];
  /** What the file has that the theme cannot show. */
  readonly warnings: readonly string[];
}

type Pair = readonly [light: Resolved, dark: Resolved];

function withOptions(file: Json, { name, roles, dark }: DesignTokenOptions): Json {
  if (name === undefined && roles === undefined && dark === undefined) return file;
  const old = extensionOf(file, []);
  const data: Json = { ...old, version: VERSION };
  if (name !== undefined) data.name = name;
  if (roles !== undefined) {
    if (!isObject(roles))
      fail([], `roles is ${quote(roles)}. Give { brand: "a.token" } or the like.`);
    const given = Object.entries(roles).filter(([, names]) => names !== undefined);
    data.roles = { ...(old.roles as Json), ...structuredClone(Object.fromEntries(given)) };
  }
  try {
    if (dark !== undefined) data.dark = parseFile(dark);
  } catch (error) {
    if (error instanceof DesignTokenError) error.message = `In the dark file: ${error.message}`;
    throw error;
  }
  return { ...file, $extensions: { ...(file.$extensions as Json), [EXTENSION]: data } };
}

function pairsOf(file: Json, { dark }: Settings): Map<string, Pair> {
  const day = resolveTokens(file, 'light');
  const night = resolveTokens(mergeGroups(file, dark), 'dark');
  const pair = (key: string): Pair => [
    day.get(key) ?? night.get(key)!,
    night.get(key) ?? day.get(key)!,
  ];
  return new Map([...day.keys(), ...night.keys()].map((key) => [key, pair(key)]));
}

function assignRoles(pairs: Map<string, Pair>, { roles }: Settings): Map<Role, Pair> {
  const assigned = new Map<Role, Pair>();
  for (const [role, names] of roles) {
    const [light, dark] = names.map((name, scheme) => {
      const token = (pairs.get(name) ?? pairs.get(`${name}.$root`))?.[scheme];
      if (!token)
        fail([name], `The role ${role} names this, but it is no token. Check its spelling.`);
      if (!isType(token.type) || fits(role, token.type)) return token;
      const kinds = `a ${token.type}, and the role ${role} takes a ${typeOfRole(role)}`;
      return fail(token.path, `${quote(token.value)} is ${kinds}. Name another token.`);
    });
    assigned.set(role, [light!, dark!]);
  }
  for (const [key, pair] of pairs) {
    const role = roleNamed(key);
    const { type } = pair[0];
    if (!role || roles.has(role) || (isType(type) && !fits(role, type))) continue;
    if (!assigned.has(role) || key === role) assigned.set(role, pair);
  }
  return assigned;
}

/**
 * Reads a file in the Design Tokens Community Group format, 2025.10, as a theme. Throws a
 * `DesignTokenError` if the file is at fault. `Custom` states which custom tokens you expect.
 */
export function fromDesignTokens<Custom = CustomTokens>(
  file: TokenFile,
  options: DesignTokenOptions = {},
): ImportedTheme<Custom> {
  const source = withOptions(parseFile(file), options);
  try {
    const theme = themeOf(source);
    sources.set(theme, source);
    return theme as ImportedTheme<Custom>;
  } catch (error) {
    // What defineTheme refuses came from the file too.
    if (!(error instanceof TypeError)) throw error;
    return fail([], error.message);
  }
}

function themeOf(file: Json): ImportedTheme<{}> {
  const settings = settingsOf(file);
  const pairs = pairsOf(file, settings);
  const assigned = assignRoles(pairs, settings);
  const warnings: string[] = [];

  function valueOf([light, dark]: Pair, usualType?: string): unknown {
    const { path, value } = light;
    const warn = (text: string): void => void warnings.push(`${path.join('.')}: ${text}`);
    const differs = (): void =>
      warn('Only colours can differ in the dark, so the light value holds.');
    const isPlain = typeof value === 'string' || typeof value === 'number';
    const isColor = isPlain && writeValue(String(value), 'color');
    const type = isType(light.type) ? light.type : (usualType ?? (isColor && 'color'));
    if (type && type !== 'typography') return joinSchemes(type, light, dark, differs);
    if (JSON.stringify(value) !== JSON.stringify(dark.value)) differs();
    if (type) return readTypography(value, path);
    if (isPlain && isValue(String(value))) return String(value);
    return warn(`${quote(value)} is not CSS and has no known $type, so the theme leaves it out.`);
  }

  const values: Json = {};
  for (const [role, value] of settings.tokens) put(values, role.split('.'), value);
  for (const [role, pair] of assigned)
    put(values, role.split('.'), valueOf(pair, typeOfRole(role)));

  const used = new Set([...assigned.values()].flat().map(({ path }) => path.join('.')));
  const own: Json = {};
  const unmatched: string[] = [];
  for (const [key, pair] of pairs) {
    const value = used.has(key) ? undefined : valueOf(pair);
    if (value === undefined) continue;
    const { path } = pair[0];
    if (path.some((_, end) => pairs.has(path.slice(0, end).join('.')))) {
      fail(
        path,
        'This is in a group that is a token in the other scheme. Give both files one shape.',
      );
    }
    put(own, path, value);
    unmatched.push(key);
  }
  if (!Object.keys(values).length) {
    warnings.push(
      'No token fills a role, so widgets look as by default. Name or map one as "brand".',
    );
  }

  const { brand, ...tokens } = values;
  assigned.get('brand')?.forEach(({ path }, scheme) => {
    const text = String(Array.isArray(brand) ? brand[scheme] : brand);
    if (parseColor(text)) return;
    fail(path, `No palette can be made from ${quote(text)}. Give a colour such as "#0b7".`);
  });
  const { name, unstyled, parts } = settings;
  const custom = mergeCustom(settings.custom as CustomTokens, own as CustomTokens);
  const options = { name, unstyled, parts, brand, tokens, custom } as ThemeOptions<CustomTokens>;
  const darkOnly = [...assigned]
    .filter(([, [light, dark]]) => light === dark)
    .map(([role]) => role);
  return { ...defineTheme(withLightSides(options, darkOnly)), unmatched, warnings };
}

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

import type { TokenValue } from '@tansy/elements/internal';
import type { Style } from '@tansy/html';
import { textOf } from '@tansy/html/internal';
import { isGroup } from '../custom-tokens.js';
import { isOptional, isUnset } from '../optional-tokens.js';
import { checkTheme, type CustomTokens, type Theme } from '../theme.js';
import { EXTENSION, type Json, member, put, Version } from './json.js';
import { type Role, roleNamed, typeOfRole } from './roles/roles.js';
import { sources } from './sources.js';
import { writeValue } from './values/write-value.js';

/** A value as a token, or nothing if the format cannot express it. */
function tokenFor(value: TokenValue, type?: string): Json | undefined {
  const isPair = typeof value !== 'string';
  const texts = [value].flat();
  const [light, dark] = texts.map((text) => writeValue(text, isPair ? 'color' : type));
  if (!light || (isPair && !dark)) return undefined;
  const data = {
    ...(light.css !== texts[0] && { css: texts[0] }),
    ...(dark && { dark: dark.value }),
    ...(dark && dark.css !== texts[1] && { darkCss: texts[1] }),
  };
  const $extensions = Object.keys(data).length ? { [EXTENSION]: data } : undefined;
  return { $type: light.type, $value: light.value, $extensions };
}

function fileFor(theme: Theme): Json {
  const { name, custom, shared = {}, parts, waivers = [], unstyled } = theme;
  const data: Json = { version: Version.first, name, ...(unstyled && { unstyled }) };
  const tokens: Json = {};
  let isSecond = waivers.length > 0 || Object.keys(shared).length > 0;
  const file: Json = { $extensions: { [EXTENSION]: data } };
  for (const [group, values] of Object.entries(theme.tokens)) {
    for (const [key, value] of Object.entries<TokenValue>(values)) {
      if (isUnset(group, key, value)) continue;
      isSecond ||= isOptional(group, key);
      put(tokens, [group, key], value);
      const role = `${group}.${key}` as Role;
      const token = tokenFor(value, typeOfRole(role));
      if (token) put(file, [group, key], token);
      else put(data, ['tokens', role], value);
    }
  }

  // Whether the format allows the path, and would read it back as a custom token's.
  const isFree = (path: string[]): boolean =>
    path.every((each) => /^(?!\$)[^.{}]+$/.test(each)) &&
    !roleNamed(path.join('.'), isSecond) &&
    path.slice(0, 2).reduce<unknown>(member, tokens) === undefined;
  function addCustom(group: CustomTokens, at: string[]): void {
    for (const [key, node] of Object.entries(group)) {
      const path = [...at, key];
      const token = !isGroup(node) && isFree(path) && tokenFor(node);
      if (token) put(file, path, token);
      else if (isGroup(node) && Object.keys(node).length) addCustom(node, path);
      else put(data, ['custom', ...path], node);
    }
  }
  addCustom(custom as CustomTokens, []);

  for (const [widget, styles] of Object.entries<Record<string, Style>>(parts)) {
    for (const [part, style] of Object.entries(styles)) {
      put(data, ['parts', widget, part], textOf(style));
    }
  }
  for (const [part, style] of Object.entries(shared)) put(data, ['shared', part], textOf(style));
  if (waivers.length) data.waivers = waivers;
  if (isSecond) data.version = Version.second;
  return file;
}

/**
 * A theme as the text of a file in the Design Tokens Community Group format, 2025.10. A theme from
 * `fromDesignTokens` gives its file back, with its aliases, descriptions and extensions.
 */
export function toDesignTokens(theme: Theme): string {
  checkTheme('toDesignTokens', theme);
  return `${JSON.stringify(sources.get(theme) ?? fileFor(theme), null, 2)}\n`;
}

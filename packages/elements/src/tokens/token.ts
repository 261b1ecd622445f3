import { hyphenate } from '@tansy/html/internal';
import { writtenDefaults } from './defaults.js';

type Defaults = typeof writtenDefaults;
type Table = Record<string, Record<string, TokenValue>>;

/** The tokens by group, each as a CSS value. */
type Tokens = {
  readonly [Group in keyof Defaults]: {
    readonly [Name in keyof Defaults[Group]]: `var(${string})`;
  };
};

/** A token's value: one for both schemes, or a colour for light and one for dark. */
export type TokenValue = string | readonly [light: string, dark: string];

/** The custom property behind a token: `--tansy-color-text-muted`. */
export function tokenProperty(group: string, name: string): `--${string}` {
  return `--tansy-${hyphenate(group)}-${hyphenate(name)}`;
}

/** A token's value as CSS. A pair follows the `color-scheme` of the place where it is used. */
export function tokenText(value: TokenValue): string {
  return typeof value === 'string' ? value : `light-dark(${value[0]}, ${value[1]})`;
}

function defaultOf(group: string, name: string): TokenValue {
  const value = (writtenDefaults as Table)[group]![name]!;
  const [, otherGroup, other] = /^\{(\w+)\.(\w+)\}$/.exec(String(value)) ?? [];
  return other ? referenceTo(otherGroup!, other) : value;
}

function referenceTo(group: string, name: string): string {
  return `var(${tokenProperty(group, name)}, ${tokenText(defaultOf(group, name))})`;
}

function eachToken(valueOf: (group: string, name: string) => TokenValue): unknown {
  const tokens: Table = {};
  for (const [group, values] of Object.entries(writtenDefaults))
    for (const name in values) (tokens[group] ??= {})[name] = valueOf(group, name);
  return tokens;
}

/** The value of every token where no theme sets it. One that follows another is a `var()`. */
export const defaultTokens = /* @__PURE__ */ eachToken(defaultOf) as {
  readonly [Group in keyof Defaults]: {
    readonly [Name in keyof Defaults[Group]]: Defaults[Group][Name] extends string
      ? string
      : Defaults[Group][Name];
  };
};

/** Whether a token has its default, and that is to follow another token or the page. */
export function follows(group: string, name: string, value: TokenValue | undefined): boolean {
  const usual = (defaultTokens as Table)[group]?.[name];
  return (value ?? usual) === usual && /^(var\(|revert$)/.test(String(usual));
}

/** The tokens that widgets use, each with its default. */
export const token: Tokens = /* @__PURE__ */ eachToken(referenceTo) as Tokens;

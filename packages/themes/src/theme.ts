import type { Tokens, WidgetParts } from '@tansy/elements';
import type { Family, TokenValue } from '@tansy/elements/internal';
import type { Style } from '@tansy/html';
import { show } from '@tansy/html/internal';
import type { OptionalNames } from './optional-tokens.js';

type Values<Group extends keyof Tokens> = {
  readonly [Name in keyof Tokens[Group]]: Group extends 'color' ? TokenValue : string;
};

type OptionalIn<Group> = Group extends keyof OptionalNames ? OptionalNames[Group] : never;

/** A value for every token, but for those that may be left out. A colour may be a pair: for light, then for dark. */
export type ThemeTokens = {
  readonly [Group in Exclude<keyof Tokens, 'letterSpacing'>]: Omit<
    Values<Group>,
    OptionalIn<Group>
  > &
    Partial<Pick<Values<Group>, keyof Tokens[Group] & OptionalIn<Group>>>;
} & { readonly letterSpacing?: Partial<Values<'letterSpacing'>> };

/** Styles for the parts of widgets. They win over a widget's own, and lose to an instance's. */
export type ThemeParts = {
  readonly [Widget in keyof WidgetParts]?: { readonly [Name in WidgetParts[Widget]]?: Style };
};

/** Styles for each part of a kind, in all widgets. A style in `parts` wins over them. */
export type SharedParts = { readonly [Name in Family]?: Style };

/** The families, in the order of their rules: the narrower after the wider. */
export const FAMILIES = [
  'surface',
  'popup',
  'heading',
  'field',
  'fieldLabel',
  'fieldBox',
  'fieldInput',
  'fieldHint',
  'fieldError',
  'toggle',
  'iconButton',
  'button',
  'chip',
  'option',
  'focusRing',
] as const satisfies readonly Family[];

/** A pair of colours that may lack contrast, named as the audit names it. */
export interface Waiver {
  readonly foreground: keyof Tokens['color'];
  readonly background: keyof Tokens['color'];
  /** By default, both. */
  readonly scheme?: 'light' | 'dark' | undefined;
  /** The shared part that has the pair, if it is not one of the tokens' own. */
  readonly part?: Family | undefined;
  /** Why the pair has to stay as it is. */
  readonly reason: string;
}

/** Tokens of a theme's own, in groups to any depth. */
export interface CustomTokens {
  readonly [name: string]: TokenValue | CustomTokens;
}

/** Custom tokens as CSS values, for use in styles. */
type TokenReferences<Custom> = {
  readonly [Name in keyof Custom]: Custom[Name] extends TokenValue
    ? `var(${string})`
    : TokenReferences<Custom[Name]>;
};

/** A complete theme, made by `defineTheme`. */
export interface Theme<Custom = {}> {
  readonly name: string;
  readonly tokens: ThemeTokens;
  /** The values of its own tokens. */
  readonly custom: Custom;
  /** Its own tokens as CSS values: `css().color(theme.token.chart.line)`. */
  readonly token: TokenReferences<Custom>;
  readonly parts: ThemeParts;
  readonly shared?: SharedParts;
  /** The pairs of colours that may lack contrast. */
  readonly waivers?: readonly Waiver[];
  /** Whether widgets lose their base styles under it. */
  readonly unstyled: boolean;
}

/** Throws, in the name of `caller`, unless it was given a theme. */
export function checkTheme(caller: string, theme: Theme): void {
  if (theme?.tokens && theme.parts && theme.custom) return;
  throw new TypeError(`${caller}: ${show(theme)} is no theme. Make one with defineTheme().`);
}

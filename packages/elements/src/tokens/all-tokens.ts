// The tokens that widgets use, and the chart colours, which a page of widgets alone does not carry.
import { chartColors } from './defaults.js';
import * as widgets from './token.js';

type WithCharts<Table extends { color: object }, Charts> = {
  readonly [Group in keyof Table]: Group extends 'color' ? Table[Group] & Charts : Table[Group];
};

/** The value of every token where no theme sets it. One that follows another is a `var()`. */
export const defaultTokens: WithCharts<typeof widgets.defaultTokens, typeof chartColors> =
  /* @__PURE__ */ (() => ({
    ...widgets.defaultTokens,
    color: { ...widgets.defaultTokens.color, ...chartColors },
  }))();

type Defaults = typeof defaultTokens;

/** The tokens by group, each as a CSS value. */
export type Tokens = {
  readonly [Group in keyof Defaults]: {
    readonly [Name in keyof Defaults[Group]]: `var(${string})`;
  };
};

function withCharts(): Tokens {
  const color: Record<string, string> = { ...widgets.token.color };
  for (const [name, value] of Object.entries(chartColors))
    color[name] = `var(${widgets.tokenProperty('color', name)}, ${widgets.tokenText(value)})`;
  return { ...widgets.token, color } as Tokens;
}

/**
 * The design tokens, for use in styles: `css().color(token.color.accentText)`. Each carries its
 * default, so it works with no theme applied.
 */
export const token: Tokens = /* @__PURE__ */ withCharts();

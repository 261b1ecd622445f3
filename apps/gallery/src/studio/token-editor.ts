import { atom, component } from 'tansy-ui/core';
import { Column, Grid, Label, Select, token } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';
import { defaultTheme, type TokenValue } from 'tansy-ui/themes';
import { type TokenTable, withTokens } from './draft.js';
import { ValueField } from './value-field.js';
import type { Work } from './work.js';

/** The CSS property that each group's values have to suit. */
export const PROPERTIES: Record<string, string> = {
  color: 'color',
  space: 'padding-top',
  font: 'font-family',
  fontSize: 'font-size',
  fontWeight: 'font-weight',
  lineHeight: 'line-height',
  letterSpacing: 'letter-spacing',
  radius: 'border-radius',
  borderWidth: 'outline-width',
  shadow: 'box-shadow',
  motion: 'transition',
  controlHeight: 'height',
  opacity: 'opacity',
};

/** The value of the token that this one follows by default, if it does. */
function followed(tokens: TokenTable, group: string, name: string): TokenValue | undefined {
  const usual = (defaultTheme.tokens as TokenTable)[group]![name];
  const other = Object.entries((token as TokenTable)[group]!).find(([, text]) => text === usual);
  return other && tokens[group]![other[0]];
}

const sidesOf = (value: TokenValue) =>
  typeof value === 'string' ? ([value, value] as const) : value;

/** Every token, a group at a time. */
export const TokenEditor = component(function TokenEditor({ work }: { work: Work }) {
  const chosen = atom<string | null>('color');

  function fields(group: string, name: string, value: TokenValue) {
    const field = ValueField.build().property(PROPERTIES[group]);
    const set = (next: TokenValue | undefined) =>
      work.commit(withTokens(work.draft.get(), group, { [name]: next }));
    const lead = followed(work.theme.get().tokens as TokenTable, group, name);
    const usual = (defaultTheme.tokens as TokenTable)[group]![name];
    const showing = (text: string, side: 0 | 1) =>
      lead && text === usual ? field.value('').placeholder(sidesOf(lead)[side]) : field.value(text);
    if (group !== 'color')
      return showing(String(value), 0)
        .label(name)
        .take((text) => set(text || undefined));
    const [light, dark] = sidesOf(value);
    return Grid.build()
      .columns(2)
      .gap(2)
      .align('end')
      .add(
        showing(light, 0)
          .label(`${name}, light`)
          .take((text) => set(text ? [text, dark] : undefined)),
        showing(dark, 1)
          .label(`${name}, dark`)
          .take((text) => set(text ? [light, text] : undefined)),
      );
  }

  return () => {
    const tokens = work.theme.get().tokens as TokenTable;
    const group = chosen.get() ?? 'color';
    const groups = Object.keys(tokens).map((value) => ({ value, label: value }));
    return Column.build()
      .gap(3)
      .styles({ root: css().variable('--tansy-field-width', '100%') })
      .add(
        Select.build().label('Group').size('small').options(groups).bind(chosen),
        Label.build()
          .muted()
          .size('small')
          .text(
            'Empty a field to take its change back. One that stays empty follows another token.',
          ),
        Object.entries(tokens[group]!).map(([name, value]) =>
          fields(group, name, value).key(`${group}.${name}`),
        ),
      );
  };
});

import { atom, component } from 'tansy-ui/core';
import { Column, Grid, Label, Select } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';
import type { TokenValue } from 'tansy-ui/themes';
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
  radius: 'border-radius',
  borderWidth: 'outline-width',
  shadow: 'box-shadow',
  motion: 'transition',
  controlHeight: 'height',
  opacity: 'opacity',
};

/** Every token, a group at a time. */
export const TokenEditor = component(function TokenEditor({ work }: { work: Work }) {
  const chosen = atom<string | null>('color');

  function fields(group: string, name: string, value: TokenValue) {
    const field = ValueField.build().property(PROPERTIES[group]);
    const set = (next: TokenValue | undefined) =>
      work.commit(withTokens(work.draft.get(), group, { [name]: next }));
    if (group !== 'color')
      return field
        .label(name)
        .value(String(value))
        .take((text) => set(text || undefined));
    const [light, dark] = typeof value === 'string' ? [value, value] : value;
    return Grid.build()
      .columns(2)
      .gap(2)
      .align('end')
      .add(
        field
          .label(`${name}, light`)
          .value(light)
          .take((text) => set(text ? [text, dark] : undefined)),
        field
          .label(`${name}, dark`)
          .value(dark)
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
        Label.build().muted().size('small').text('Empty a field to take its change back.'),
        Object.entries(tokens[group]!).map(([name, value]) =>
          fields(group, name, value).key(`${group}.${name}`),
        ),
      );
  };
});

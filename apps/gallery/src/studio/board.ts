import { atom } from 'tansy-ui/core';
import * as kit from 'tansy-ui/elements';
import { css, html, presets } from 'tansy-ui/html';
import { buttonLabels, samples, TONES, type Values } from '../widget-page/samples.js';
import type { Loose } from '../widget-page/subject.js';

const { Badge, Button, Row, token } = kit;
// Those with nothing to see, or that the first rows show.
const LEFT_OUT = /^(Flexbox|Grid|Icon|Field|Button|Badge|Label)$/;
const FIRST = [
  'Entry',
  'Select',
  'SpinEntry',
  'Checkbox',
  'Switch',
  'RadioGroup',
  'SegmentedControl',
  'Slider',
  'Tabs',
  'Card',
  'Callout',
  'ProgressBar',
  'DataTable',
  'Calendar',
];

function widget(name: string, values: Values) {
  let builder = (kit as unknown as Record<string, Loose>)[name]!.build!();
  const opener = Button.build().variant('outline').tone('neutral');
  for (const [prop, value] of Object.entries(values)) {
    const wraps = prop === 'children' || (prop === 'trigger' && name === 'Tooltip');
    builder = builder[wraps ? 'add' : prop]!(
      ...(buttonLabels(prop, value)?.map((label) => opener.label(label)) ?? [value]),
    );
  }
  if (!/^(Dialog|Drawer)$/.test(name)) return builder as never;
  const open = atom(false);
  const closing = builder.on!('close', () => open.set(false));
  return {
    view: () => [
      opener.label(`Open a ${name.toLowerCase()}`).on('click', () => open.set(true)),
      closing.open!(open.get()) as never,
    ],
  };
}

/** Every widget, once. `scheme` tells its landmarks from those of the board beside it. */
export function board(scheme: string) {
  const row = Row.build().gap(2).wrap().align('center');
  const names = [...new Set([...FIRST, ...Object.keys(samples)])].filter(
    (name) => !LEFT_OUT.test(name),
  );
  const own: Record<string, Values> = {
    Checkbox: { defaultChecked: true },
    Switch: { defaultChecked: true },
    RadioGroup: { defaultValue: 'yarrow' },
    Select: { defaultValue: 'tansy' },
    Entry: { hint: 'As on the packet.', defaultValue: 'Meadow mix' },
    Accordion: { defaultValue: [] },
    Breadcrumb: { label: `Path, ${scheme}` },
    Pagination: { label: `Pages, ${scheme}`, count: 5 },
  };
  return [
    row.add(
      (['solid', 'soft', 'outline', 'ghost'] as const).map((variant) =>
        Button.build()
          .variant(variant)
          .label(variant[0]!.toUpperCase() + variant.slice(1)),
      ),
    ),
    row.add(TONES.map((tone) => Badge.build().tone(tone).text(tone))),
    names.map((name) =>
      html.div().add(
        widget(name, {
          ...samples[name],
          ...('hint' in samples[name]! && { hint: undefined }),
          ...own[name],
        }),
      ),
    ),
  ];
}

/** The box of one board. */
export const boardStyle = presets
  .column()
  .gap(token.space[5])
  .minInlineSize(0)
  .padding(token.space[4])
  .border(token.borderWidth.thin, 'solid', token.color.border)
  .borderRadius(token.radius.large)
  .fontFamily(token.font.body)
  .fontSize(token.fontSize[3])
  .variable('--tansy-field-width', '100%')
  .merge(css().overflowX('auto'));

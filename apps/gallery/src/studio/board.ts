import type { GalleryPage, Values } from '@tansy/elements/gallery/page';
import { TONES } from '@tansy/elements/gallery/samples';
import { atom } from 'tansy-ui/core';
import * as kit from 'tansy-ui/elements';
import { css, html, presets } from 'tansy-ui/html';
import { buttonLabels } from '../widget-page/snippets.js';
import type { Loose } from '../widget-page/subject.js';

const { Badge, Button, Row, token } = kit;
const pages = import.meta.glob<GalleryPage>(
  '../../../../packages/elements/src/widgets/*/gallery/page.ts',
  { import: 'default', eager: true },
);
// These say most about a theme. The others follow by name.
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

function widget(name: string, Class: object, values: Values, isModal = false) {
  let builder = (Class as Loose).build!();
  const opener = Button.build().variant('outline').tone('neutral');
  for (const [prop, value] of Object.entries(values)) {
    const wraps = prop === 'children' || !(prop in (Class as { props: object }).props);
    builder = builder[wraps ? 'add' : prop]!(
      ...(buttonLabels(prop, value)?.map((label) => opener.label(label)) ?? [value]),
    );
  }
  if (!isModal || 'trigger' in values) return builder as never;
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
  const widgets = new Map(
    Object.values(pages).flatMap((page) => {
      if ('subject' in page || page.board === false) return [];
      const [name, Class] = Object.entries(page.widgets)[0]!;
      const values = {
        ...page.sample,
        ...('hint' in page.sample && { hint: undefined }),
        ...page.board?.(scheme),
      };
      return [[name, widget(name, Class, values, page.modal)] as const];
    }),
  );
  const names = [...new Set([...FIRST, ...[...widgets.keys()].toSorted()])];
  return [
    row.add(
      (['solid', 'soft', 'outline', 'ghost'] as const).map((variant) =>
        Button.build()
          .variant(variant)
          .label(variant[0]!.toUpperCase() + variant.slice(1)),
      ),
    ),
    row.add(TONES.map((tone) => Badge.build().tone(tone).text(tone))),
    names.map((name) => html.div().add(widgets.get(name))),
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

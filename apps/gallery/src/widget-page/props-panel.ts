import type { Subject } from '@tansy/elements/gallery/page';
import { Entry, Grid, Row, Select, SpinEntry, Switch, Tabs, token } from 'tansy-ui/elements';
import { type Child, css, html, memo, presets, rem, type Style } from 'tansy-ui/html';
import { card, codeBlock } from '../code/code-block.js';
import { stageStyle } from '../pages/stage.js';
import { hairline } from '../shell/shell.styles.js';
import { Live } from './live.js';

const styles = {
  stage: stageStyle
    .display('grid')
    .alignItems('center')
    .gridTemplateColumns('minmax(0, 1fr)')
    .minBlockSize(rem(7)),
  controls: presets
    .column()
    .gap(token.space[4])
    .padding(token.space[4])
    .borderBlockStart(hairline)
    .background(token.color.sunken),
  flags: css().gap(token.space[3], token.space[5]),
  tabs: css().gap(0).borderBlockStart(hairline),
};

function control(prop: Subject['props'][number], { values }: Subject): Child {
  const { name, kind, required } = prop;
  const given = values.get()[name] ?? prop.default;
  const set = (value: unknown) => {
    const isUnset =
      value === prop.default ||
      value === null ||
      (!prop.default && value === false) ||
      (value === '' && !required);
    values.update((old) => ({ ...old, [name]: isUnset ? undefined : value }));
  };
  if (kind === 'boolean')
    return Switch.build().label(name).size('small').checked(!!given).on('change', set);
  if (kind === 'number')
    return SpinEntry.build()
      .label(name)
      .size('small')
      .value((given as number) ?? null)
      .on('change', set);
  if (Array.isArray(kind)) {
    const options = kind.map((value) => ({ value, label: String(value) }));
    return Select.build<string | number>()
      .label(name)
      .size('small')
      .options(options)
      .clearable(prop.default === undefined)
      .value((given as string) ?? null)
      .on('change', set);
  }
  const read = (text: string) =>
    kind === 'auto' && text === String(Number(text)) ? Number(text) : text;
  return Entry.build()
    .label(name)
    .size('small')
    .autocomplete('off')
    .defaultValue(String((given as string) ?? ''))
    .on('change', (text) => set(read(text)));
}

function code(subject: Subject): Child {
  const given = Object.entries(subject.values.get()).filter(([, value]) => value !== undefined);
  const { builder, markup } = subject.code(Object.fromEntries(given));
  if (!markup) return html.div().style(styles.tabs).add(codeBlock('code', builder));
  const items = [
    { value: 'builder', label: 'Builder', content: codeBlock('builder code', builder) },
    { value: 'markup', label: 'Custom element', content: codeBlock('markup', markup) },
  ];
  return Tabs.build()
    .label('Code')
    .size('small')
    .items(items)
    .styles({ root: styles.tabs, bar: css().paddingX(token.space[1]) });
}

/** A live instance, controls for its props, and the code that gives it. */
export function propsPanel(subject: Subject, stage: Style | undefined): Child {
  const controls = (areFlags: boolean) =>
    subject.props
      .filter(({ kind }) => (kind === 'boolean') === areFlags)
      .map((prop) => memo([], () => control(prop, subject)));
  const [fields, flags] = [controls(false), controls(true)];
  return html
    .div()
    .style(card)
    .add(
      html
        .div()
        .role('group')
        .aria('label', 'Live instance')
        .style(styles.stage)
        .add(Live.build().subject(subject).stage(stage)),
      html
        .div()
        .role('group')
        .aria('label', 'Props panel')
        .style(styles.controls)
        .add(
          fields.length > 0 && Grid.build().minColumnWidth('8.5rem').gap(3).add(fields),
          flags.length > 0 && Row.build().wrap().styles({ root: styles.flags }).add(flags),
        ),
      memo([], () => code(subject)),
    );
}

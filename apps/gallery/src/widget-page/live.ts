import { type Atom, atom, component, start } from 'tansy-ui/core';
import { Button, Callout, token } from 'tansy-ui/elements';
import { type Child, css, html, presets } from 'tansy-ui/html';
import type { WidgetApi } from './api.js';
import { buttonLabels, type Values } from './samples.js';
import { methodOf } from './snippets.js';

/** A props builder, used by the names in the API's description. */
type Loose = Record<string, (...values: unknown[]) => Loose>;

/** A widget's class, its description, and the props of its live instances. */
export interface Subject {
  Class: { build(): unknown };
  api: WidgetApi;
  values: Atom<Values>;
}

function instance({ Class, api, values }: Subject): Child {
  const given = values.get();
  const setOpen = (open: true | undefined) => () => values.update((old) => ({ ...old, open }));
  // A default only starts a widget, so another one needs another instance.
  let builder = (Class.build() as Loose).key!(
    JSON.stringify(Object.entries(given).filter(([name]) => name.startsWith('default'))),
  );
  for (const [name, value] of Object.entries(given)) {
    const buttons = buttonLabels(name, value)?.map((label) =>
      Button.build().label(label).variant('soft'),
    );
    builder = builder[methodOf(api, name)]!(...(buttons ?? [value]));
  }
  const needsOpener =
    api.props.some(({ name }) => name === 'heading') &&
    api.events.some(({ name }) => name === 'close');
  if (!needsOpener) return builder as Child;
  const opener = Button.build()
    .label(`Open the ${api.name.toLowerCase()}`)
    .variant('soft')
    .on('click', setOpen(true));
  return [opener, builder.open!(!!given.open).on!('close', setOpen(undefined)) as Child];
}

const box = presets.column().alignItems('safe center').gap(token.space[3]).minInlineSize(0);
const inner = presets
  .column()
  .alignItems('safe center')
  .inlineSize('100%')
  .child(
    ':is([role=list], [role=tree], [data-orientation], .tansy-accordion__root, .tansy-data-table__root, .tansy-flexbox__root, .tansy-grid__root)',
    css().alignSelf('stretch'),
  )
  .selector('.tansy-splitter__root > *:not([role])', css().padding(token.space[5]));

/** A widget with the chosen props. It is an app of its own, so that what it finds wrong with them shows here. */
export const Live = component(function Live({ subject }: { subject: Subject }) {
  const fault = atom<[Values, string] | undefined>(undefined);
  const onError = (error: unknown) =>
    fault.set([subject.values.peek(), error instanceof Error ? error.message : String(error)]);
  const run = (node: HTMLElement) =>
    start(
      component(() => () => instance(subject)),
      node,
      { onError },
    ).dispose;
  return () => {
    const [values, message] = fault.get() ?? [];
    return html
      .div()
      .style(box)
      .add(
        html.div().dataset('live', '').style(inner).onMount(run),
        values === subject.values.get() && Callout.build().tone('danger').live().add(message),
      );
  };
});

import type { Subject, Values } from '@tansy/elements/gallery/page';
import { atom } from 'tansy-ui/core';
import { Button } from 'tansy-ui/elements';
import type { Child } from 'tansy-ui/html';
import type { PropApi, WidgetApi } from './api.js';
import { buttonLabels, codeOf, methodOf } from './snippets.js';

/** A props builder, used by the names in the API's description. */
export type Loose = Record<string, (...values: unknown[]) => Loose>;

/** A widget's class. */
export interface Buildable {
  build(): unknown;
}

/** A widget's props builder, given these values. */
export function builderWith(Class: Buildable, api: WidgetApi, given: Values): Loose {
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
  return builder;
}

const needsOpener = ({ props, events }: WidgetApi): boolean =>
  props.some(({ name }) => name === 'heading') && events.some(({ name }) => name === 'close');

/** State that has a `default…` twin stays with the widget, so that it can still be used. */
function isOffered({ name, kind }: PropApi, all: readonly PropApi[]): boolean {
  const twin = `default${name[0]!.toUpperCase()}${name.slice(1)}`;
  return (
    kind !== 'object' &&
    !/^(id|class|name|autofocus|defaultOpen|for|src|icon)$/.test(name) &&
    !all.some((prop) => prop.name === twin)
  );
}

/** A widget whose props are all plain values, starting from `sample`. */
export function widgetSubject(Class: Buildable, api: WidgetApi, sample: Values): Subject {
  const values = atom(sample);
  const holdsButtons =
    Array.isArray(sample.children) || ('trigger' in sample && methodOf(api, 'trigger') === 'add');
  return {
    props: api.props.filter(
      (prop) => isOffered(prop, api.props) && !(holdsButtons && prop.name === 'children'),
    ),
    values,
    setUp() {
      const builder = () => builderWith(Class, api, values.get());
      if (!needsOpener(api)) return builder as () => Child;
      const open = atom(false);
      const opener = Button.build()
        .label(`Open the ${api.name.toLowerCase()}`)
        .variant('soft')
        .on('click', () => open.set(true));
      return () => [
        opener,
        builder().open!(open.get()).on!('close', () => open.set(false)) as Child,
      ];
    },
    code: (given) => codeOf(api, given),
  };
}

import { atom, component, start } from 'tansy-ui/core';
import { Callout, token } from 'tansy-ui/elements';
import { css, html, presets } from 'tansy-ui/html';
import type { Values } from './samples.js';
import type { Subject } from './subject.js';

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
  const run = (node: HTMLElement) => start(component(subject.setUp), node, { onError }).dispose;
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

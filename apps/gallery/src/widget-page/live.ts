import type { Subject, Values } from '@tansy/elements/gallery/page';
import { atom, component, start } from 'tansy-ui/core';
import { Callout, token } from 'tansy-ui/elements';
import { css, html, presets, type Style } from 'tansy-ui/html';

const box = presets.column().alignItems('safe center').gap(token.space[3]).minInlineSize(0);
const inner = presets
  .column()
  .alignItems('safe center')
  .inlineSize('100%')
  .child(':is([role=list], [role=tree], [data-orientation])', css().alignSelf('stretch'));

/** A widget with the chosen props. It is an app of its own, so that what it finds wrong with them shows here. */
export const Live = component(function Live({
  subject,
  stage,
}: {
  subject: Subject;
  stage?: Style | undefined;
}) {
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
        html.div().dataset('live', '').style(inner, stage).onMount(run),
        values === subject.values.get() && Callout.build().tone('danger').live().add(message),
      );
  };
});

// Every widget, by its sample. simulated-dom.test.js copies the samples into ./elements.
import { waitFor } from '@testing-library/dom';
import { whenIdle } from 'tansy-ui/core';
import * as ui from 'tansy-ui/elements';
import { expect, it } from 'vitest';
import { perform } from './elements/testing/steps.ts';
import { show, showWith } from './page.js';

const found = import.meta.glob('./elements/widgets/*/*.sample.ts', { eager: true });
const samples = Object.assign({}, ...Object.values(found).map((each) => each.samples));
const all = (selector) => [...document.body.querySelectorAll(selector)];

for (const [name, Widget] of Object.entries(ui).filter(([, each]) => each.build)) {
  it(`${name} shows its sample, and takes its steps`, async () => {
    const { props, use = [], raises } = samples[name];
    const builder = Object.entries(props).reduce(
      (built, [prop, value]) => built[prop](value),
      Widget.build(),
    );
    const raised = raises ? showWith(raises, builder) : show(builder);
    await whenIdle();
    expect(document.body.firstElementChild).not.toBeEmptyDOMElement();
    for (const step of use) {
      expect(perform(step, { all }), `a target for ${step}`).toBe(true);
      await whenIdle();
    }
    if (raises) await waitFor(() => expect(raised).not.toEqual([]));
  });
}

import { stage } from '@tansy/tools/testing';
import 'tansy-ui/elements/define';
// oxlint-disable-next-line no-restricted-imports -- the widgets' samples have no public name
import { specsOf, widgets } from '../../../elements/src/testing/samples.fixture.js';

/** How to work each control, with its tag. */
export const CONTROLS = specsOf('control').flatMap(([name, , spec]) =>
  [spec.asTag ?? {}]
    .flat()
    .map((more) => ({ ...spec, ...more, tag: widgets.find((each) => each.name === name).tag })),
);

/** Resolves once what was set has rendered. */
export const frame = () => new Promise(requestAnimationFrame);

/** Parses markup into the page, and gives `$`, which finds an element in it. */
export async function page(markup, root = stage()) {
  root.innerHTML = markup;
  await frame();
  return (selector) => root.querySelector(selector);
}

/** The events of these types that reach `target` from now on, as `[type, detail]`. */
export function record(target, ...types) {
  const events = [];
  for (const type of types)
    target.addEventListener(type, ({ detail }) => events.push([type, detail]));
  return events;
}

/** The element with the focus, inside whichever shadow root. */
export function active(root = document) {
  const { activeElement } = root;
  return activeElement.shadowRoot?.activeElement ? active(activeElement.shadowRoot) : activeElement;
}

/** Two choices, for any widget that needs some. */
export const options = ['Ash', 'Birch'].map((label) => ({ value: label.toLowerCase(), label }));

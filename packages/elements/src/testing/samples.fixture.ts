import * as elements from 'tansy-ui/elements';
// The test bundler lists each `widgets/<name>/<name>.sample.ts`, or the one that `test:widget` names.
import found, { isAll } from 'virtual:samples';

/**
 * How to show and use each widget, and each function that opens an overlay, by its exported name.
 *
 * - `props`: enough to show it. Items have every field that takes text.
 * - `use`: a user's steps, each a key or `[action, argument]`. They raise the event `raises`, and
 *   show a layer if it `opens`.
 * - `vary`: valid values of props, where the prop's kind does not tell them.
 * - `valid`: whether a `change` event's value is in range for the props.
 * - `grammars`: the props that may refuse a text, with an error.
 * - `call` and `kinds`: for a function, how to open it, which returns how to close it, and its options.
 * - `control`: the spec for the contract of form controls, or a list of them. Its `asTag` holds what
 *   differs for the custom element, which is entered by a click on its label.
 * - `overlay`: the spec for the contract of overlays.
 */
export const SAMPLES = Object.assign({}, ...found);

/** The entries of api/api.json for the widgets under test. */
export const widgets = (await (await fetch('/api/api.json')).json()).widgets.filter(
  ({ name }) => isAll || name in SAMPLES,
);

/** Each spec of one contract, as `[name, Widget, spec]`. */
export const specsOf = (contract) =>
  Object.entries(SAMPLES).flatMap(([name, sample]) =>
    [sample[contract] ?? []].flat().map((spec) => [name, Reflect.get(elements, name), spec]),
  );

import * as elements from 'tansy-ui/elements';
// The test bundler lists each `widgets/<name>/<name>.sample.ts`, or the one that `test:widget` names.
import found, { isAll } from 'virtual:samples';
import { subjectOf } from './subject.js';

/**
 * How to show and use each widget, and each function that opens an overlay, by its exported name.
 *
 * Each is a `WidgetSample`, and may also have:
 *
 * - `raises`: an event that the steps of `use` raise. `opens`: they show a layer.
 * - `call` and `kinds`: for a function, how to open it, which returns how to close it, and its options.
 * - `control`: a `ControlSpec`, or a list of them. Its `asTag` holds what
 *   differs for the custom element, which is entered by a click on its label.
 * - `states`: more props, by a title, with which it is rendered on a server.
 * - `overlay`: an `OverlaySpec`.
 */
export const SAMPLES = Object.assign({}, ...found);

/** The entries of api/api.json for the widgets under test. */
export const widgets = (await (await fetch('/api/api.json')).json()).widgets.filter(
  ({ name }) => isAll || name in SAMPLES,
);

/** Each sample with its widget or function. */
export const SUBJECTS = Object.entries(SAMPLES).map(([name, sample]) => {
  if (!sample.call) return { ...subjectOf(Reflect.get(elements, name), sample), name };
  const texts = Object.keys(sample.props).filter((prop) => typeof sample.props[prop] === 'string');
  return {
    ...sample,
    name,
    kinds: [...texts.map((prop) => [prop, 'string']), ...Object.entries(sample.kinds)],
  };
});

/** Each spec of one contract, as `[name, Widget, spec]`. */
export const specsOf = (contract) =>
  Object.entries(SAMPLES).flatMap(([name, sample]) =>
    [sample[contract] ?? []].flat().map((spec) => [name, Reflect.get(elements, name), spec]),
  );

// The apps that a server renders and a browser hydrates: each widget's sample in each of its states.
import { Element } from 'tansy-ui/core';
import * as elements from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import examples from 'virtual:examples';
import found from 'virtual:samples';

/** Every sample, by the name of its widget or function. */
const SAMPLES = Object.assign({}, ...found);

/** A widget's builder with these props. */
export const buildWith = (Widget, props) =>
  Object.entries(props).reduce((builder, [name, value]) => builder[name](value), Widget.build());

/** The props that give a control a value, and a name to post it under. */
const filled = ({ props, prop, a }) => ({
  label: 'Name',
  ...props,
  name: 'field',
  [prop === 'checked' ? 'defaultChecked' : 'defaultValue']: a,
});

/** The props of each state. Those that a sample leaves out are found from what its widget takes. */
function statesOf(Widget, sample) {
  const controls = [sample.control ?? []].flat();
  const full = () => (controls.length ? filled(controls[0]) : sample.props);
  const states = { 'as its sample': () => sample.props };
  for (const [at, control] of controls.entries())
    states[at ? `with value ${at + 1}` : 'with a value'] = () => filled(control);
  const flags = { disabled: true, readonly: true, defaultOpen: true, error: 'Wrong' };
  for (const [prop, value] of Object.entries(flags)) {
    const more = prop === 'error' && 'required' in Widget.props && { hint: 'Help', required: true };
    if (prop in Widget.props && !(prop in sample.props))
      states[`with ${prop}`] = () => ({ ...full(), ...more, [prop]: value });
  }
  if ('locale' in Widget.props) states['right to left'] = full;
  for (const [name, props] of Object.entries(sample.states ?? {}))
    states[name] = () => ({ ...sample.props, ...props });
  return states;
}

function casesOf([name, sample]) {
  const Widget = Reflect.get(elements, name);
  if (sample.call) {
    // Around a widget with ids, which the overlay's own must not shift.
    class Caller extends Element {
      close = sample.call(sample.props);
      view = () => elements.Entry.build().label('Name');
    }
    return [{ group: name, title: 'called by a constructor', App: Caller, covers: true }];
  }
  return Object.entries(statesOf(Widget, sample)).map(([title, props], at) => {
    class App extends Element {
      heard = [];
      given = { ...props() };
      view() {
        const widget = (Widget.events ?? []).reduce(
          (builder, type) => builder.on(type, () => void this.heard.push(type)),
          buildWith(Widget, this.given),
        );
        return name === 'Form' ? widget : html.form().add(widget);
      }
    }
    const lang = title === 'right to left' ? 'ar-EG' : undefined;
    return {
      group: name,
      title,
      App,
      lang,
      isDisabled: title === 'with disabled',
      sample: at ? undefined : sample,
    };
  });
}

/** Each has a `group`, a `title` and an `App`. One with a `sample` is used after it is hydrated. */
export const CASES = [
  ...Object.entries(SAMPLES).flatMap(casesOf),
  ...examples.map(([group, title, App]) => ({ group, title, App, isExample: true })),
];

import { afterTest, run } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import * as elements from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const CLASSES = { ...elements };

/** Resolves once what was set has been drawn. */
export const frame = () => new Promise(requestAnimationFrame);

/** The layers that are showing. */
export const layers = () => [...document.querySelectorAll(':popover-open, dialog[open]')];

/** The kind of each prop of a sample, as `[name, kind]`. */
export function kindsOf(name, { Class = CLASSES[name], call, kinds, props }) {
  const texts = Object.keys(props).filter((prop) => typeof props[prop] === 'string');
  const declared = call
    ? { ...Object.fromEntries(texts.map((prop) => [prop, 'string'])), ...kinds }
    : Class.props;
  return Object.entries(declared).map(([prop, kind]) => [prop, kind.kind ?? kind]);
}

/** Collects uncaught errors, which would else end the test with no word of its steps. */
function catchErrors(errors) {
  const stop = new AbortController();
  const note = (event) => {
    event.stopImmediatePropagation();
    event.preventDefault();
    errors.push(event.error ?? event.reason ?? event.message);
  };
  for (const type of ['error', 'unhandledrejection']) {
    addEventListener(type, (event) => event.target === window && note(event), {
      capture: true,
      signal: stop.signal,
    });
  }
  // The page stays: no link is followed, no form is sent, and no menu or file chooser opens.
  const stay = (event) => {
    if (event.type !== 'click' || event.target.closest?.('a, [type=file]')) event.preventDefault();
  };
  for (const type of ['click', 'submit', 'contextmenu']) {
    addEventListener(type, stay, { signal: stop.signal });
  }
  afterTest(() => stop.abort());
}

/**
 * A running app with a place for one sample. `set(props)` shows it or changes its props, and `set()`
 * removes it. `onEvent` hears each of its events.
 */
export function bench(name, sample, onEvent = () => {}) {
  const { Class = CLASSES[name], call } = sample;
  const errors = [];
  let shown;
  let close;
  class Bench extends Element {
    update() {}
    view = () => html.form().add(shown);
  }
  catchErrors(errors);
  const app = run(Bench, { onError: (error) => errors.push(error) });
  const form = app.container.firstElementChild;
  const outside = new Set(document.body.children);
  afterTest(() => close?.());

  function build(props) {
    let builder = Class.build();
    for (const [prop, value] of Object.entries(props)) builder = builder[prop](value);
    for (const type of Class.events ?? []) {
      builder = builder.on(type, (value) => void onEvent(type, value));
    }
    return builder;
  }
  function set(props) {
    if (call) {
      close?.();
      close = props && call(props);
    } else shown = props && build(props);
    app.send('set');
    app.flush();
  }
  /** What matches in the sample, and in the overlays that it has added to the page. */
  const all = (selector) =>
    [form, ...document.body.children]
      .filter((root) => !outside.has(root))
      .flatMap((root) => [...root.querySelectorAll(selector)]);
  return { set, all, errors, settled: app.settled, container: app.container };
}

export { perform } from './steps.js';

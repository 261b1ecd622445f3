import { afterTest, stage } from '@tansy/tools/testing';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const h = createElement;

/** Renders a component in StrictMode. The test fails if React logs an error. */
export function mount(App, props) {
  const container = stage().appendChild(document.createElement('div'));
  const root = createRoot(container);
  const errors = [];
  const { error } = console;
  console.error = (...parts) => errors.push(parts.join(' '));
  afterTest(() => {
    root.unmount();
    console.error = error;
    if (errors.length) throw new Error(errors.join('\n'));
  });
  const update = (next) => flushSync(() => root.render(h(StrictMode, null, App && h(App, next))));
  update(props);
  return { container, update, unmount: () => flushSync(() => root.render(null)) };
}

import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { component, start } from 'tansy-ui/core';
import { afterEach, beforeEach, expect, vi } from 'vitest';

const apps = [];
export let user;

beforeEach(() => {
  user = userEvent.setup();
  for (const level of ['warn', 'error']) vi.spyOn(console, level);
});

afterEach(() => {
  for (const app of apps.splice(0)) app.dispose();
  document.body.replaceChildren();
  const logged = [...console.warn.mock.calls, ...console.error.mock.calls];
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllGlobals();
  expect(logged).toEqual([]);
});

/** Shows a view in an app of its own. */
export function show(view) {
  const App = component(() => (typeof view === 'function' ? view : () => view));
  apps.push(start(App, document.body.appendChild(document.createElement('div'))));
}

/** Shows a widget, and gives the list that the values of one of its events go to. */
export function showWith(event, builder) {
  const values = [];
  show(builder.on(event, (value) => void values.push(value)));
  return values;
}

export const get = (role, name, more) => screen.getByRole(role, { name, ...more });
export const query = (role, name) => screen.queryByRole(role, { name });
export const click = (role, name) => user.click(get(role, name));

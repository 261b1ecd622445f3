import { Element, hydrate, start } from 'tansy-ui/core';
import { layOut, painted, target } from '../page.js';
import { APPS } from './hydration-apps.js';

/** Shows a server's page, as the browser would have before the script came. */
async function prepare(page?: { head: string; html: string }) {
  document.head.insertAdjacentHTML('beforeend', page?.head ?? '');
  target.innerHTML = page?.html ?? '';
  await painted();
}

/** Times the first render of an app: on a server's page if there is one, or else in an empty target. */
async function measure(name: keyof typeof APPS) {
  const [App, props] = APPS[name] as unknown as [new () => Element, never];
  const isServed = target.hasChildNodes();
  // A list that is not read makes no objects for its nodes, which would spare hydration that work.
  const sent = target.querySelectorAll(':not(script)');
  const started = performance.now();
  await (isServed ? hydrate(App, target) : start(App, target, { props })).settled();
  const script = performance.now() - started;
  layOut();
  return {
    script,
    total: performance.now() - started,
    elements: target.querySelectorAll('*').length,
    lost: [...sent].filter((node) => !node.isConnected).length,
  };
}

Object.assign(window, { prepare, measure });

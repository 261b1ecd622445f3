import { Element, hydrate, start } from 'tansy-ui/core';
import { layOut, painted, target } from '../page.js';
import { APPS } from './hydration-apps.js';

/** Times the first render of an app: on a server's page if there is one, or else in an empty target. */
async function measure(name: keyof typeof APPS, page?: { head: string; html: string }) {
  const [App, props] = APPS[name] as unknown as [new () => Element, never];
  document.head.insertAdjacentHTML('beforeend', page?.head ?? '');
  target.innerHTML = page?.html ?? '';
  const sent = [...target.querySelectorAll(':not(script)')];
  await painted();
  const started = performance.now();
  await (page ? hydrate(App, target) : start(App, target, { props })).settled();
  const script = performance.now() - started;
  layOut();
  return {
    script,
    total: performance.now() - started,
    elements: target.querySelectorAll('*').length,
    lost: sent.filter((node) => !node.isConnected).length,
  };
}

Object.assign(window, { measure });

import { Element, hydrate } from 'tansy-ui/core';
import { renderToString } from 'tansy-ui/server';
import { afterTest, captureWarnings, stage } from './page.js';
import { named } from './warnings.js';

/** Puts an app's markup and styles in the page, as a server would. `wake` hydrates it. */
export async function serve(Class: new () => Element<never>, options: object = {}) {
  const page = await renderToString(Class, options);
  const container = stage();
  const head = document.createElement('template');
  head.innerHTML = page.head;
  const style = head.content.querySelector('style');
  if (style) afterTest(() => style.remove());
  document.head.append(style ?? '');
  container.innerHTML = page.html;
  const warnings = captureWarnings();
  function wake(given: object = {}, Root = Class) {
    const before = [...container.querySelectorAll(':not(script)')];
    const app = hydrate(Root, container, given);
    afterTest(app.dispose);
    return { ...app, lost: () => before.filter((node) => !node.isConnected) };
  }
  return { page, container, warnings, wake };
}

/** An Element that shows `view`, with a name that no other has. */
export function appOf(view: () => never): new () => Element<never> {
  return named(
    class extends Element {
      view = view;
    },
  );
}

/** The markup inside a node, without comments. */
export function markupOf(node: globalThis.Element): string {
  return node.innerHTML.replace(/<!--.*?-->/g, '');
}

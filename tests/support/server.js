import { bundleForNode } from './bundle.js';

/** The whole kit, loaded in plain Node with no DOM. */
export async function loadKit() {
  const entries = ['html', 'core', 'elements', 'themes', 'server'];
  const code = entries.map((name) => `export * as ${name} from 'tansy-ui/${name}';`).join('\n');
  const { html, core, elements, themes, server } = await import(await bundleForNode(code));
  return { ...html, ...core, ...elements, ...themes, ...server };
}

/** A page's markup, without the state that ends it. */
export const markupOf = ({ html }) => html.slice(0, html.lastIndexOf('<script'));

/** A promise, with the functions that settle it. */
export function deferred() {
  const made = {};
  made.promise = new Promise((resolve, reject) => Object.assign(made, { resolve, reject }));
  return made;
}

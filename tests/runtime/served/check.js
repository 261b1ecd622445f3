// Runs in the browser: shows one case's markup, checks it, hydrates it and checks that.
import axe from 'axe-core';
import { hydrate, start } from 'tansy-ui/core';
import { violationsIn } from '../../../packages/elements/src/testing/axe.ts';
import { perform } from '../../../packages/elements/src/testing/steps.ts';
import { CASES } from './cases.js';
import { pictureOf, placesOf, postsOf } from './picture.js';

const markup = trustedTypes.createPolicy('served', { createHTML: (text) => text });
const frame = () => new Promise(requestAnimationFrame);
const brief = (node) => node.cloneNode().outerHTML;
const layers = () => document.querySelectorAll(':popover-open, :modal').length;
// The page stays: no link is followed, and no form is sent.
addEventListener('submit', (event) => event.preventDefault());

function firstDifference(what, lines, wanted) {
  const at = [...lines, undefined].findIndex((line, index) => line !== wanted[index]);
  return at < 0 ? [] : [`${what}\n    has   ${lines[at]}\n    wants ${wanted[at]}`];
}

function stage(lang) {
  Object.assign(document.documentElement, { lang: lang ?? 'en-US', dir: lang ? 'rtl' : 'ltr' });
  const root = document.createElement('div');
  document.querySelector('main').replaceChildren(root);
  return root;
}

/** How many rows a list draws depends on its measured size, so only the first few that both drew are compared. */
function markRowsBeyond(root, sent) {
  const rowOf = (node) => node.dataset.row.split(':')[1];
  const rows = [...root.querySelectorAll('[data-row]')];
  for (const row of rows) if (sent && !sent.includes(rowOf(row))) row.dataset.beyond = '';
  return rows.map(rowOf);
}

async function freshRender({ App, lang }, sentRows) {
  const root = stage(lang);
  const app = start(App, root);
  await frame();
  const rows = markRowsBeyond(root)
    .filter((row) => sentRows.includes(row))
    .slice(0, 6);
  markRowsBeyond(root, rows);
  const shown = { rows, early: pictureOf(root, true), late: pictureOf(root), posts: postsOf(root) };
  app.element.close?.();
  app.dispose();
  return shown;
}

async function use({ use: steps = [], raises, opens }, root, app) {
  const faults = [];
  let hasOpened = layers() > 0;
  for (const step of steps) {
    if (!perform(step, { all: (selector) => [...root.querySelectorAll(selector)] }))
      faults.push(`The step ${step} has no target.`);
    await frame();
    hasOpened ||= layers() > 0;
  }
  if (raises && !app.element.heard.includes(raises)) faults.push(`It raised no ${raises}.`);
  if (opens && !hasOpened) faults.push('It opened nothing.');
  return faults;
}

/** Gives what is wrong with a case, as one text each. */
export async function check(index, { html, css, id, nonce }) {
  const each = CASES[index];
  const parsed = document.createElement('template');
  parsed.innerHTML = markup.createHTML(html);
  const fresh = await freshRender(each, markRowsBeyond(parsed.content));

  // The rules that earlier cases left must not stand in for the server's.
  for (const sheet of document.adoptedStyleSheets) sheet.disabled = true;
  const style = Object.assign(document.createElement('style'), { nonce, textContent: css });
  style.setAttribute('data-tansy-app', id);
  document.head.append(style);
  const root = stage(each.lang);
  root.innerHTML = markup.createHTML(html);
  // What is disabled needs no contrast, which axe knows only of a native control.
  const isExcused = (fault) => each.isDisabled && fault.startsWith('color-contrast');
  const faults = (await violationsIn(axe, root)).filter((fault) => !isExcused(fault));
  markRowsBeyond(root, fresh.rows);
  faults.push(
    ...firstDifference('The markup is not the first render.', pictureOf(root, true), fresh.early),
    ...firstDifference('The markup posts other values.', postsOf(root), fresh.posts),
  );
  for (const row of root.querySelectorAll('[data-beyond]')) delete row.dataset.beyond;
  const nodes = [...root.querySelectorAll(':not(script)')];
  const places = placesOf(root);

  for (const sheet of document.adoptedStyleSheets) sheet.disabled = false;
  const app = hydrate(each.App, root);
  await frame();
  await frame();
  if (style.isConnected) faults.push("The server's styles are still there.");
  const isOutOfView = (row) => row && !root.querySelector(`[data-row="${row.dataset.row}"]`);
  const lost = nodes.find((node) => !node.isConnected && !isOutOfView(node.closest('[data-row]')));
  if (lost) faults.push(`Hydration replaced ${brief(lost)}`);
  const now = placesOf(root);
  const moved = [...places].find(([node, place]) =>
    now.get(node)?.some((length, at) => Math.abs(length - place[at]) > 0.5),
  );
  if (moved)
    faults.push(
      `Hydration moved ${brief(moved[0])} from ${moved[1].join()} to ${now.get(moved[0]).join()}`,
    );
  markRowsBeyond(root, fresh.rows);
  faults.push(
    ...firstDifference('Hydrated, it is not the first render.', pictureOf(root), fresh.late),
  );
  if (each.covers && !layers()) faults.push('It opened nothing.');
  if (each.sample) faults.push(...(await use(each.sample, root, app)));
  app.element.close?.();
  app.dispose();
  style.remove();
  return faults;
}

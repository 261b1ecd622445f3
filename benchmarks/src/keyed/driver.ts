import { committed, painted, target } from '../page.js';

const find = (selector: string) => target.querySelector<HTMLElement>(selector)!;

/** Times one click after the `setUp` click: its script alone, or through the next painted frame. */
async function measure(setUp: string, selector: string, wholeFrame: boolean) {
  const table = find('table');
  table.hidden = !wholeFrame;
  find(setUp).click();
  await painted();
  const button = find(selector);
  const started = performance.now();
  button.click();
  await (wholeFrame ? painted() : committed());
  const time = performance.now() - started;
  // Read at once: work that a kit put off would show as a difference between kits.
  const rows = [...table.querySelectorAll('tr')].map((row) => row.className + row.textContent);
  const shown = `${table.querySelectorAll('*').length} ${rows.join()}`;
  // Or this page would lay out and paint its rows during the next kit's turn.
  table.hidden = true;
  await painted();
  return { time, shown };
}

/** Starts one kit's table, and lets the suite time it. */
export function drive(show: (target: HTMLElement, way: string | null) => void): void {
  show(target, new URLSearchParams(location.search).get('way'));
  Object.assign(window, { measure });
}

import { html, render } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { type Action, apply, BUTTONS, EMPTY, type Row } from './table.js';

/** Runs the table with hand-written lit-html. The way `guard` wraps each row in that. */
export function show(target: HTMLElement, way: string | null): void {
  let table = EMPTY;

  function send(action: Action): void {
    table = apply(table, action);
    draw();
  }

  // No white space between tags, so that all kits make the same nodes.
  const rowView = ({ id, label }: Row, selected: boolean) =>
    html`<tr class=${selected ? 'danger' : ''}><td class="col-md-1">${id}</td><td class="col-md-4"><a @click=${() => send({ type: 'select', id })}>${label}</a></td><td class="col-md-1"><a @click=${() => send({ type: 'remove', id })}><span class="glyphicon glyphicon-remove" aria-hidden="true"></span></a></td><td class="col-md-6"></td></tr>`;

  function draw(): void {
    const buttons = BUTTONS.map(
      (name) => html`<button id=${name} @click=${() => send(name)}>${name}</button>`,
    );
    const rows = repeat(
      table.rows,
      (row) => row.id,
      (row) => {
        const selected = row.id === table.selected;
        return way === 'guard'
          ? guard([row, selected], () => rowView(row, selected))
          : rowView(row, selected);
      },
    );
    render(html`<div>${buttons}<table><tbody>${rows}</tbody></table></div>`, target);
  }

  draw();
}

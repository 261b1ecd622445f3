import { type Child, html } from 'tansy-ui/html';
import { type Action, BUTTONS } from './table.js';

/** One row of the table. */
export function rowView(id: number, label: string, selected: boolean) {
  return html
    .tr()
    .class(selected && 'danger')
    .add(
      html.td().class('col-md-1').add(id),
      html
        .td()
        .class('col-md-4')
        .add(
          html
            .a()
            .on('click', () => ({ type: 'select', id }))
            .add(label),
        ),
      html
        .td()
        .class('col-md-1')
        .add(
          html
            .a()
            .on('click', () => ({ type: 'remove', id }))
            .add(html.span().class('glyphicon glyphicon-remove').aria('hidden', true)),
        ),
      html.td().class('col-md-6'),
    );
}

/** The buttons, and the table around `rows`. */
export function pageView(rows: Child<Action>): Child<Action> {
  const buttons = BUTTONS.map((name) =>
    html
      .button()
      .id(name)
      .on('click', () => name)
      .add(name),
  );
  return html.div().add(buttons, html.table().add(html.tbody().add(rows)));
}

import { allByRole, byRole, show } from '@tansy/tools/testing';
import { Tree } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

/** An item whose label is its value. */
export const item = (value, children, more) => ({ value, label: value, children, ...more });
/** The row with this label. */
export const row = (name) => byRole('treeitem', name);
/** The labels of the rows that pass a test, or of all. */
export const names = (test = () => true) =>
  allByRole('treeitem')
    .filter(test)
    .map((each) => each.textContent)
    .join(' ');

/** A Tree after a focused button and before another. `set` changes its props. */
export function open(props) {
  const changes = [];
  const app = show(() => [
    html.button().add('Before'),
    Object.entries(props)
      .reduce((builder, [name, value]) => builder[name](value), Tree.build().label('Rights'))
      .on('change', (values) => void changes.push(values.join(' '))),
    html.button().add('After'),
  ]);
  byRole('button', 'Before').focus();
  const set = (more) => {
    Object.assign(props, more);
    app.rerender();
  };
  return { changes, set };
}

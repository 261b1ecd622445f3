import { defineParts, Element } from 'tansy-ui/core';
import { css, html, px } from 'tansy-ui/html';

/** What its buttons send. */
export type CounterMsg = 'increment' | 'decrement';

const parts = defineParts('counter', {
  root: css().display('flex').alignItems('center').fontSize(px(20)),
  count: css().minWidth(px(64)).textAlign('center'),
  button: css()
    .width(px(36))
    .height(px(36))
    .border('none')
    .borderRadius(px(8))
    .font('inherit')
    .background('#8882')
    .hover(css().background('#8884')),
});

export default class Counter extends Element<CounterMsg, { start?: number }> {
  static parts = parts;
  count = this.props.start ?? 10;

  update(msg: CounterMsg) {
    this.count += msg === 'increment' ? 1 : -1;
  }

  view() {
    const button = html.button().part(parts.button);
    const minus = button.aria('label', 'Decrease').add('−');
    const plus = button.aria('label', 'Increase').add('+');
    const row = html.div().part(parts.root);
    return row.add(
      minus.on('click', () => 'decrement'),
      html.output().part(parts.count).add(this.count),
      plus.on('click', () => 'increment'),
    );
  }
}

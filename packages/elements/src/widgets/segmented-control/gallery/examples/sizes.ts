import { Element } from 'tansy-ui/core';
import { Button, Column, Row, SegmentedControl } from 'tansy-ui/elements';

export default class Sizes extends Element {
  view() {
    const layout = SegmentedControl.build()
      .labelHidden()
      .defaultValue('list')
      .options([
        { value: 'list', label: 'List' },
        { value: 'grid', label: 'Grid' },
      ]);
    const rows = (['small', 'medium', 'large'] as const).map((size) =>
      Row.build()
        .gap(2)
        .add(
          layout.label(`Layout, ${size}`).size(size),
          Button.build().label('Export').size(size),
        ),
    );
    return Column.build().gap(3).add(rows);
  }
}

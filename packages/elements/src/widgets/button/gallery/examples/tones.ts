import { Element } from 'tansy-ui/core';
import { Button, Row } from 'tansy-ui/elements';

export default class Tones extends Element {
  view() {
    const row = Row.build().gap(3).align('center').wrap();
    return row.add(
      Button.build().label('Continue').tone('accent'),
      Button.build().label('Export').tone('neutral'),
      Button.build().label('Approve').tone('success'),
      Button.build().label('Override').tone('warning'),
      Button.build().label('Delete').tone('danger'),
    );
  }
}

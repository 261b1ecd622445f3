import { Element } from 'tansy-ui/core';
import { Button, Row } from 'tansy-ui/elements';

export default class Variants extends Element {
  view() {
    const row = Row.build().gap(3).align('center').wrap();
    return row.add(
      Button.build().label('Publish'),
      Button.build().label('Preview').variant('soft'),
      Button.build().label('Save draft').variant('outline'),
      Button.build().label('Discard').variant('ghost'),
      Button.build().label('Archive').disabled(),
    );
  }
}

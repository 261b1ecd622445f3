import { Element } from 'tansy-ui/core';
import { Button, Grid } from 'tansy-ui/elements';

const months = ['January', 'February', 'March', 'April', 'May', 'June'];

export default class Columns extends Element {
  view() {
    const button = Button.build().variant('soft').tone('neutral');
    return Grid.build()
      .minColumnWidth('8rem')
      .gap(2)
      .add(months.map((month) => button.label(month)));
  }
}

import { Element } from 'tansy-ui/core';
import { Badge, Button, Card, Grid } from 'tansy-ui/elements';

export default class Parts extends Element {
  view() {
    const card = Card.build()
      .heading('Meadow mix')
      .subheading('24 species')
      .add('Sow in early autumn, on bare soil, and mow once a year.');
    return Grid.build()
      .minColumnWidth('16rem')
      .gap(4)
      .add(
        card
          .trailing(Badge.build().text('In stock').tone('success'))
          .footer(Button.build().label('Add to basket')),
        card
          .heading('Shade mix')
          .variant('soft')
          .footer(
            Button.build().label('Remind me').variant('outline').tone('neutral'),
          ),
      );
  }
}

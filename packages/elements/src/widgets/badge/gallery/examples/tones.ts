import { Element } from 'tansy-ui/core';
import { Badge, Column, Row } from 'tansy-ui/elements';

export default class Tones extends Element {
  view() {
    const statuses = [
      { text: 'Draft', tone: 'neutral' },
      { text: 'New', tone: 'accent' },
      { text: 'Paid', tone: 'success' },
      { text: 'Due', tone: 'warning' },
      { text: 'Late', tone: 'danger' },
    ] as const;
    const rows = (['soft', 'solid', 'outline'] as const).map((variant) =>
      Row.build()
        .gap(2)
        .wrap()
        .add(
          statuses.map(({ text, tone }) =>
            Badge.build().text(text).tone(tone).variant(variant),
          ),
        ),
    );
    return Column.build().gap(3).add(rows);
  }
}

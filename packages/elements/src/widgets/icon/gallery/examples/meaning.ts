import { CircleCheck, CircleX, TriangleAlert } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Icon, Row } from 'tansy-ui/elements';

export default class Meaning extends Element {
  view() {
    const icon = Icon.build().size('medium');
    const row = Row.build().gap(4);
    return row.add(
      icon.icon(CircleCheck).tone('success').label('Passed'),
      icon.icon(TriangleAlert).tone('warning').label('Unstable'),
      icon.icon(CircleX).tone('danger').label('Failed'),
    );
  }
}

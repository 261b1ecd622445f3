import { Element } from 'tansy-ui/core';
import { Label, Row } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

export default class Control extends Element {
  view() {
    const checkbox = html.input().type('checkbox').id('remind');
    const label = Label.build().text('Remind me to water').for('remind');
    return Row.build().gap(2).align('center').add(checkbox, label);
  }
}

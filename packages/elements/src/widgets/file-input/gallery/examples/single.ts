import { Element } from 'tansy-ui/core';
import { FileInput } from 'tansy-ui/elements';

export default class Single extends Element {
  view() {
    return FileInput.build()
      .label('Invoice')
      .accept('.pdf')
      .size('small')
      .required();
  }
}

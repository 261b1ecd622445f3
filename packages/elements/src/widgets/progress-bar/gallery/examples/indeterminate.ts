import { Element } from 'tansy-ui/core';
import { ProgressBar } from 'tansy-ui/elements';

export default class Indeterminate extends Element {
  view() {
    return ProgressBar.build().label('Preparing the export').size('small');
  }
}

import { Element } from 'tansy-ui/core';
import { Row, Slider } from 'tansy-ui/elements';

export default class Light extends Element {
  view() {
    const slider = Slider.build()
      .max(1)
      .step(0.01)
      .format({ style: 'percent' })
      .defaultValue(0.4);
    return Row.build()
      .gap(6)
      .wrap()
      .add(slider.label('Brightness'), slider.label('Contrast').disabled());
  }
}

import { Element } from 'tansy-ui/core';
import { Row, Slider } from 'tansy-ui/elements';

export default class Climate extends Element {
  view() {
    const heat = Slider.build()
      .label('Heat')
      .min(10)
      .max(30)
      .defaultValue(18)
      .format({ style: 'unit', unit: 'celsius' })
      .marks([
        { value: 10, label: 'Cool' },
        15,
        { value: 20, label: 'Mild' },
        25,
        { value: 30, label: 'Tropical' },
      ]);
    return Row.build()
      .gap(7)
      .wrap()
      .add(heat, heat.label('Night heat').orientation('vertical'));
  }
}

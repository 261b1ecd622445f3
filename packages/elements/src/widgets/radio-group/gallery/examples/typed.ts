import { atom, Element } from 'tansy-ui/core';
import { RadioGroup } from 'tansy-ui/elements';

export default class Tip extends Element {
  tip = atom(0.1);

  view() {
    const options = [0, 0.1, 0.15].map((value) => ({
      value,
      label: `${value * 100}%`,
    }));
    return RadioGroup.build<number>()
      .label('Tip')
      .orientation('horizontal')
      .options(options)
      .bind(this.tip)
      .hint(`Total: €${(40 * (1 + this.tip.get())).toFixed(2)}`);
  }
}

import { atom, Element } from 'tansy-ui/core';
import { Slider } from 'tansy-ui/elements';

export default class Price extends Element {
  price = atom<[number, number]>([40, 120]);

  view() {
    return Slider.build<[number, number]>()
      .label('Price')
      .max(200)
      .step(5)
      .format({ style: 'currency', currency: 'EUR', maximumFractionDigits: 0 })
      .bind(this.price);
  }
}

import { Droplets, Flower2, Leaf, Sprout, Sun } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Icon, Row } from 'tansy-ui/elements';

export default class Lucide extends Element {
  view() {
    const icons = [Flower2, Leaf, Sprout, Sun, Droplets];
    const row = Row.build().gap(4);
    return row.add(icons.map((icon) => Icon.build().icon(icon).size('medium')));
  }
}

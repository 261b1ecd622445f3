import { Leaf } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Icon, Row } from 'tansy-ui/elements';

export default class Sizes extends Element {
  view() {
    const leaf = Icon.build().icon(Leaf);
    const row = Row.build().gap(4).align('center');
    return row.add(leaf.size('small'), leaf.size('medium'), leaf.size('large'));
  }
}

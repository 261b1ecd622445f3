import { ArrowRight } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Button, Icon } from 'tansy-ui/elements';

export default class Link extends Element {
  view() {
    const arrow = Icon.build().icon(ArrowRight);
    return Button.build()
      .label('See the icons')
      .href('#/icon')
      .variant('outline')
      .trailing(arrow);
  }
}

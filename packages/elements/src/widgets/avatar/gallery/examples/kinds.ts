import { Element } from 'tansy-ui/core';
import { Avatar, Row } from 'tansy-ui/elements';

export default class Kinds extends Element {
  view() {
    const avatar = Avatar.build().label('Seed Library');
    return Row.build()
      .gap(3)
      .align('center')
      .add(
        avatar.size('small'),
        avatar.tone('success'),
        avatar.size('large').shape('square').tone('warning'),
        Avatar.build()
          .label('Tansy')
          .size('large')
          .tone('neutral')
          .src(new URL('./logo.svg', import.meta.url).href),
      );
  }
}

import { Copy, Redo2, Scissors, Share, Undo2 } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Button, Divider, Toolbar } from 'tansy-ui/elements';

export default class Editing extends Element {
  view() {
    const tool = Button.build().variant('ghost').tone('neutral');
    const icon = tool.labelHidden();
    return Toolbar.build()
      .label('Edit')
      .add(
        icon.label('Undo').icon(Undo2),
        icon.label('Redo').icon(Redo2).disabled(),
        Divider.build().orientation('vertical'),
        icon.label('Cut').icon(Scissors),
        icon.label('Copy').icon(Copy),
        tool.label('Share').icon(Share),
      );
  }
}

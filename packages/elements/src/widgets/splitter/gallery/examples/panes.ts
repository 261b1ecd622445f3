import { css, presets, rem } from 'tansy-ui/html';
import { Element } from 'tansy-ui/core';
import { Splitter, token } from 'tansy-ui/elements';

export default class Panes extends Element {
  view() {
    const pane = presets.center().background(token.color.sunken);
    const split = Splitter.build().styles({
      root: css().blockSize(rem(14)),
      leading: pane,
    });
    return split
      .label('Files')
      .defaultValue(30)
      .leading('Files')
      .trailing(
        split
          .label('Editor')
          .orientation('vertical')
          .defaultValue(65)
          .leading('Editor')
          .trailing('Output')
          .styles({ trailing: pane }),
      );
  }
}

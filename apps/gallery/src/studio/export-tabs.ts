import { Download } from 'lucide';
import { Button, Label, Row, Tabs } from 'tansy-ui/elements';
import { card, codeBlock } from '../code/code-block.js';
import type { Draft } from './draft.js';
import { download, FORMATS } from './exports.js';

/** A tab for each format, with the theme's text and a button that saves it. */
export function exportTabs(draft: Draft) {
  const items = FORMATS.map(({ label, ending, write }) => {
    const text = write(draft);
    const save = Button.build()
      .label('Download')
      .icon(Download)
      .size('small')
      .variant('soft')
      .on('click', () => download(draft, ending, text));
    // Colouring a long file would take longer than anyone would read it.
    const shown =
      text.length > 20_000
        ? Row.build()
            .gap(3)
            .align('center')
            .add(save, Label.build().muted().text('It is too long to show.'))
        : codeBlock(label, text, save).style(card);
    return { value: label, label, content: shown };
  });
  return Tabs.build().label('Formats').items(items);
}

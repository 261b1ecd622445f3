import { Entry, Popover } from 'tansy-ui/elements';
import { button, children, click, label, trigger } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Popover: {
    props: { label, trigger, children },
    use: [click('button'), 'Escape'],
    raises: 'close',
    opens: true,
    overlay: {
      role: 'dialog',
      view: () =>
        Popover.build().label('Share').trigger(button('Open')).add(Entry.build().label(label)),
      anchored: true,
    },
  },
};

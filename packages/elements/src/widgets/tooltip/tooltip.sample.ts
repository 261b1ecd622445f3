import { Tooltip } from 'tansy-ui/elements';
import { button, trigger } from '../../testing/sample-parts.fixture.js';

export const samples = {
  Tooltip: {
    props: { text: 'Help', children: trigger },
    use: [['hover', 'button'], ['focus', 'button'], 'Tab', 'Escape'],
    opens: true,
    vary: { delay: [0, 20] },
    overlay: {
      role: 'tooltip',
      view: () => Tooltip.build().text('Shows the file').delay(0).add(button('Open')),
      keys: [],
      keepsFocus: true,
      noPress: true,
      anchored: true,
    },
  },
};

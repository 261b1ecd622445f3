import { Label } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Label. */
export default widgetPage({
  path: 'label',
  category: 'Display',
  widgets: { Label },
  summary: "A piece of text in the theme's type, or the label of a control.",
  examples: [
    {
      file: 'label/hierarchy.ts',
      heading: 'Size and weight',
      text: 'The sizes match the text of controls of the same size.',
    },
    {
      file: 'label/tones.ts',
      heading: 'Tones',
      text: 'A tone colours the text. Let the words carry the meaning too.',
    },
    {
      file: 'label/control.ts',
      heading: 'Naming a control',
      text: 'With `for` it is a real `<label>`, and a click on it reaches the control.',
    },
  ],
});

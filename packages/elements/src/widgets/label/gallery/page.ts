import { Label } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Label. */
export default {
  category: 'Display',
  widgets: { Label },
  summary: "A piece of text in the theme's type, or the label of a control.",
  sample: { text: 'Tanacetum vulgare' },
  board: false,
  examples: [
    {
      file: 'hierarchy.ts',
      heading: 'Size and weight',
      text: 'The sizes match the text of controls of the same size.',
    },
    {
      file: 'tones.ts',
      heading: 'Tones',
      text: 'A tone colours the text. Let the words carry the meaning too.',
    },
    {
      file: 'control.ts',
      heading: 'Naming a control',
      text: 'With `for` it is a real `<label>`, and a click on it reaches the control.',
    },
  ],
} satisfies GalleryPage;

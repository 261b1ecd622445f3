import { Icon } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';

/** The page about Icon. */
export default {
  category: 'Display',
  widgets: { Icon },
  summary: 'A small picture in a line of text: a Lucide icon, any SVG, or a URL.',
  sample: {
    icon: new URL('../../avatar/gallery/examples/logo.svg', import.meta.url).href,
    size: 'large',
  },
  board: false,
  examples: [
    {
      file: 'lucide.ts',
      heading: 'Lucide icons',
      text: 'Install `lucide`, and import each icon from it. Only those that you import reach your bundle.',
    },
    {
      file: 'sizes.ts',
      heading: 'Sizes',
      text: 'Without a `size`, an icon is as large as the text around it.',
    },
    {
      file: 'meaning.ts',
      heading: 'Tones and labels',
      text: 'An icon that carries meaning needs a `label`. Without one it is decoration, which screen readers skip.',
    },
    {
      file: 'custom.ts',
      heading: 'Your own drawing',
      text: 'Give it an `svg.svg()` builder, or the URL of a picture.',
    },
  ],
} satisfies GalleryPage;

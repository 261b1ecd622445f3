import { Icon } from 'tansy-ui/elements';
import { widgetPage } from '../widget-page.js';

/** The page about Icon. */
export default widgetPage({
  path: 'icon',
  category: 'Display',
  widgets: { Icon },
  summary: 'A small picture in a line of text: a Lucide icon, any SVG, or a URL.',
  examples: [
    {
      file: 'icon/lucide.ts',
      heading: 'Lucide icons',
      text: 'Install `lucide`, and import each icon from it. Only those that you import reach your bundle.',
    },
    {
      file: 'icon/sizes.ts',
      heading: 'Sizes',
      text: 'Without a `size`, an icon is as large as the text around it.',
    },
    {
      file: 'icon/meaning.ts',
      heading: 'Tones and labels',
      text: 'An icon that carries meaning needs a `label`. Without one it is decoration, which screen readers skip.',
    },
    {
      file: 'icon/custom.ts',
      heading: 'Your own drawing',
      text: 'Give it an `svg.svg()` builder, or the URL of a picture.',
    },
  ],
});

import { Form } from 'tansy-ui/elements';
import type { GalleryPage } from '../../../gallery/page.js';
import { formSubject } from './subject.js';

/** The page about Form. */
export default {
  category: 'Forms',
  widgets: { Form },
  summary:
    'Typed values, any Standard Schema validator, and errors that come and go at the right time.',
  subject: formSubject,
  examples: [
    {
      file: 'checks.ts',
      heading: 'Checks and server errors',
      text: 'Try the name `tansy`, which a check refuses as you type, or an address at `example.com`, which the server refuses.',
    },
    {
      file: 'list.ts',
      heading: 'A list',
      text: 'Paths reach into lists, and `keys()` keeps each row with its errors as others come and go.',
    },
  ],
} satisfies GalleryPage;

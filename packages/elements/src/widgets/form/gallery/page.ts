import { Form } from 'tansy-ui/elements';
import { formSubject } from '../../widget-page/form-subject.js';
import { widgetPage } from '../widget-page.js';

/** The page about Form. */
export default widgetPage({
  path: 'form',
  category: 'Forms',
  widgets: { Form },
  summary:
    'Typed values, any Standard Schema validator, and errors that come and go at the right time.',
  subject: formSubject,
  examples: [
    {
      file: 'form/checks.ts',
      heading: 'Checks and server errors',
      text: 'Try the name `tansy`, which a check refuses as you type, or an address at `example.com`, which the server refuses.',
    },
    {
      file: 'form/list.ts',
      heading: 'A list',
      text: 'Paths reach into lists, and `keys()` keeps each row with its errors as others come and go.',
    },
  ],
});

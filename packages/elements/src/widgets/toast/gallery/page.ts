import { toast } from 'tansy-ui/elements';
import handle from 'virtual:export/ToastHandle';
import options from 'virtual:export/ToastOptions';
import { toastSubject } from '../../widget-page/toast-subject.js';
import { widgetPage } from '../widget-page.js';

/** The page about toast. */
export default widgetPage({
  path: 'toast',
  category: 'Overlays',
  widgets: { toast },
  summary: 'A short message in a corner of the screen, which screen readers say.',
  types: [options, handle],
  subject: (_, isSpecimen) => toastSubject(isSpecimen),
  keys: [
    ['F6', 'Goes to the toasts, and back.'],
    ['Escape', 'Dismisses the one with the focus.'],
  ],
  examples: [
    {
      file: 'toast/tones.ts',
      heading: 'Tones and an action',
      text: 'Three show at a time, and the rest wait. Their time stands still under the pointer or the focus.',
    },
  ],
});

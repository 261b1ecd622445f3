import { toast } from 'tansy-ui/elements';
import { click } from '../../testing/sample-parts.fixture.js';

export const samples = {
  toast: {
    props: { text: 'Saved', action: { label: 'Undo', run() {} } },
    kinds: { tone: ['neutral', 'success', 'danger', 'info'] },
    call: ({ text: message, ...rest }) => toast(message, rest).close,
    use: [['hover', 'button'], click('button')],
    opens: true,
  },
};

import { alertDialog, confirmDialog, promptDialog } from 'tansy-ui/elements';
import { button, click, heading, label, type } from '../../testing/sample-parts.fixture.js';

const question = (call, more) => ({
  props: { heading, message: 'Sure?', confirmLabel: 'Yes', cancelLabel: 'No', ...more },
  kinds: { locale: 'string', tone: ['neutral', 'danger'] },
  call(props) {
    const stop = new AbortController();
    call({ ...props, signal: stop.signal }).catch((error) => {
      if (error !== stop.signal.reason) throw error;
    });
    return () => stop.abort();
  },
  use: [...(more ? [type('Text')] : []), click('[type=submit]')],
  opens: true,
});

function asking(ask, role) {
  let stop;
  const open = () => {
    stop = new AbortController();
    ask({ heading, message: 'Message', signal: stop.signal }).catch(() => {});
  };
  return { role, view: () => button('Open').on('click', open), remove: () => stop?.abort() };
}

export const samples = {
  alertDialog: question(alertDialog),
  confirmDialog: { ...question(confirmDialog), overlay: asking(confirmDialog, 'alertdialog') },
  promptDialog: {
    ...question(promptDialog, { label, defaultValue: 'Ash', placeholder: 'A tree' }),
    overlay: asking(promptDialog, 'dialog'),
  },
};

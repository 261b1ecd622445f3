import { atom, component } from 'tansy-ui/core';
import {
  alertDialog,
  Button,
  confirmDialog,
  Label,
  promptDialog,
  Row,
} from 'tansy-ui/elements';

export default component(function Ask(_, orders) {
  const answer = atom('');
  const opener = (label: string, ask: (signal: AbortSignal) => Promise<unknown>) =>
    Button.build()
      .label(label)
      .variant('soft')
      .on(
        'click',
        () =>
          void orders.perform(async (signal) =>
            answer.set(`Answer: ${String(await ask(signal))}`),
          ),
      );

  return () =>
    Row.build()
      .gap(2)
      .wrap()
      .align('center')
      .add(
        opener('Alert', (signal) =>
          alertDialog({
            heading: 'Sent',
            message: 'Your order is on its way.',
            signal,
          }),
        ),
        opener('Confirm', (signal) =>
          confirmDialog({
            heading: 'Delete the list?',
            message: 'This cannot be undone.',
            confirmLabel: 'Delete',
            tone: 'danger',
            signal,
          }),
        ),
        opener('Prompt', (signal) =>
          promptDialog({
            heading: 'Name the list',
            validate: (text) => (text.trim() ? undefined : 'Give it a name.'),
            signal,
          }),
        ),
        Label.build().muted().text(answer.get()),
      );
});

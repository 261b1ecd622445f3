import { atom, component } from 'tansy-ui/core';
import { Button, Popover } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

export default component(function Explain() {
  const open = atom(false);
  const done = Button.build().label('Got it').size('small');
  return () =>
    Popover.build()
      .label('Hardiness zones')
      .trigger(Button.build().label('What is a zone?').variant('soft'))
      .placement('top-start')
      .open(open.get())
      .on('open', () => open.set(true))
      .on('close', () => open.set(false))
      .add(
        html.p().add('A zone says how cold a winter the plant will live through.'),
        done.on('click', () => open.set(false)),
      );
});

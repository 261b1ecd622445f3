import { atom, component } from 'tansy-ui/core';
import { Field } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

export default component(function Own() {
  const colour = atom('#f6c338');

  return () =>
    Field.build()
      .label('Ribbon colour')
      .hint('The native picker, labelled like any control.')
      .error(colour.get() === '#000000' && 'We are out of black.')
      .add(html.input().type('color').bind(colour));
});

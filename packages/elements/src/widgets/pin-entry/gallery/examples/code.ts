import { atom, component } from 'tansy-ui/core';
import { PinEntry } from 'tansy-ui/elements';

export default component(function Code() {
  const wrong = atom(false);

  return () =>
    PinEntry.build()
      .label('Verification code')
      .hint('The right one is 123456.')
      .error(wrong.get() && 'That code is not right.')
      .on('change', () => wrong.set(false))
      .on('complete', (code) => wrong.set(code !== '123456'));
});

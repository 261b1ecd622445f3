import { expect, run } from '@tansy/tools/testing';
import { Calendar, Combobox, DatePicker } from 'tansy-ui/elements';

const options = [{ value: 'ash', label: 'Ash' }];

describe('the value that a control holds', () => {
  for (const [Class, flag, one, several] of [
    [Calendar, 'range', '2024-05-17', '2024-05-17/2024-05-17'],
    [DatePicker, 'range', '2024-05-17', '2024-05-17/2024-05-17'],
    [Combobox, 'multiple', 'ash', ['ash']],
  ]) {
    it(`changes its form when ${flag} is switched on a ${Class.name}`, () => {
      const errors = [];
      const { element, flush } = run(Class, {
        props: { label: 'Name', defaultValue: one, ...(Class === Combobox && { options }) },
        onError: (error) => errors.push(error),
      });
      const values = [true, false].map((on) => {
        element.set({ [flag]: on });
        flush();
        return element.value;
      });
      expect([values, errors]).to.eql([[several, one], []]);
    });
  }
});

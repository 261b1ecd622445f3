import { byRole, click, expect, show } from '@tansy/tools/testing';
import { Button, Card, Entry, Select } from 'tansy-ui/elements';
import { defineTheme, themed } from 'tansy-ui/themes';

const widgets = [
  Button.build().label('Save'),
  Entry.build().label('Name'),
  Card.build().heading('Plan'),
  Select.build()
    .label('Tree')
    .options([{ value: 'ash', label: 'Ash' }]),
];

/** Each token, a value for it, the property that shows it, and the parts that take it. */
const ROLES = [
  ['radius.control', '17px', 'borderTopLeftRadius', 'button field'],
  ['radius.surface', '17px', 'borderTopLeftRadius', 'card'],
  ['radius.popup', '17px', 'borderTopLeftRadius', 'popup'],
  ['borderWidth.control', '5px', 'borderTopWidth', 'button field'],
  ['color.field', 'rgb(1, 2, 3)', 'backgroundColor', 'field'],
  ['font.heading', 'cursive', 'fontFamily', 'heading'],
  ['letterSpacing.heading', '3px', 'letterSpacing', 'heading'],
  ['letterSpacing.control', '3px', 'letterSpacing', 'button'],
  ['letterSpacing.body', '3px', 'letterSpacing', 'button field card heading popup'],
];

describe('a token for a role', () => {
  for (const [path, value, property, takers] of ROLES) {
    it(`changes its own parts and no others: ${path}`, async () => {
      const [group, name] = path.split('.');
      const theme = defineTheme({ name: 'role', tokens: { [group]: { [name]: value } } });
      const { container } = show(() => themed(theme, widgets));
      await click(byRole('combobox', 'Tree'));
      const parts = {
        button: byRole('button', 'Save'),
        field: container.querySelector('.tansy-entry__control'),
        card: container.querySelector('.tansy-card__root'),
        heading: byRole('heading', 'Plan'),
        popup: container.querySelector('.tansy-select__popup'),
      };
      const found = Object.keys(parts).filter(
        (part) => getComputedStyle(parts[part])[property] === value,
      );
      expect(found.join(' ')).to.equal(takers);
    });
  }
});

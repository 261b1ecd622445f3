import { Plus, Trash2 } from 'lucide';
import {
  Button,
  CheckboxGroup,
  Combobox,
  DatePicker,
  Entry,
  Fieldset,
  FileInput,
  Grid,
  PinEntry,
  RadioGroup,
  Row,
  SegmentedControl,
  Select,
  Slider,
  SpinEntry,
  TextArea,
} from 'tansy-ui/elements';
import { each } from 'tansy-ui/html';
import type { checkoutForm } from './checkout-model.js';

type Model = ReturnType<typeof checkoutForm>;

const options = (...labels: string[]) =>
  labels.map((label) => ({ value: label, label }));
const seeds = options('Tansy', 'Yarrow', 'Chicory', 'Mallow');
const countries = options(
  'Austria',
  'Brazil',
  'Curaçao',
  'Japan',
  'São Tomé and Príncipe',
  'Türkiye',
);
const isSunday = (date: string) => new Date(date).getUTCDay() === 0;
const pair = Grid.build().minColumnWidth('14rem').gap(4);

/** Who is buying. */
export const account = ({ field }: Model) =>
  Fieldset.build()
    .label('Your account')
    .add(
      pair.add(
        Entry.build()
          .label('Email')
          .type('email')
          .autocomplete('email')
          .bind(field('email')),
        Entry.build()
          .label('Password')
          .type('password')
          .autocomplete('new-password')
          .bind(field('password')),
      ),
      PinEntry.build()
        .label('Code')
        .hint('In this example it is 123456.')
        .bind(field('code')),
    );

/** What they buy. */
export function order({ field, list }: Model) {
  const packets = list('packets');
  const quiet = Button.build().variant('soft').tone('neutral');
  const packet = (_: number, at: number) =>
    Grid.build()
      .columns('3fr 2fr auto')
      .gap(2)
      .align('start')
      .add(
        Select.build()
          .label(`Seed ${at + 1}`)
          .labelHidden()
          .placeholder('Seed')
          .options(seeds)
          .bind(field(`packets.${at}.seed`)),
        SpinEntry.build()
          .label(`Packets ${at + 1}`)
          .labelHidden()
          .min(1)
          .bind(field(`packets.${at}.count`)),
        quiet
          .label(`Remove seed ${at + 1}`)
          .labelHidden()
          .icon(Trash2)
          .disabled(packets.keys().length < 2)
          .on('click', () => packets.remove(at)),
      );
  return Fieldset.build()
    .label('Your order')
    .add(
      each(packets.keys(), (key) => key, packet),
      Row.build().add(
        quiet
          .label('Add a seed')
          .icon(Plus)
          .on('click', () => packets.add({ seed: null, count: 1 })),
      ),
      pair.add(
        CheckboxGroup.build()
          .label('Extras')
          .options(options('Labels', 'Gift wrap'))
          .bind(field('extras')),
        Slider.build()
          .label('Donation')
          .max(10)
          .format({ style: 'currency', currency: 'EUR' })
          .bind(field('donation')),
      ),
    );
}

/** Where and when it goes. */
export const delivery = ({ field }: Model) =>
  Fieldset.build()
    .label('Delivery')
    .add(
      pair.add(
        Entry.build()
          .label('Street')
          .autocomplete('street-address')
          .bind(field('address.street')),
        Combobox.build()
          .label('Country')
          .options(countries)
          .bind(field('address.country')),
        DatePicker.build()
          .label('Day')
          .hint('Not on a Sunday.')
          .blocked(isSunday)
          .bind(field('day')),
        SegmentedControl.build()
          .label('Time')
          .options(options('Any', 'Morning', 'Evening'))
          .bind(field('time')),
      ),
      RadioGroup.build()
        .label('Speed')
        .options(options('Standard', 'Express'))
        .bind(field('speed')),
      TextArea.build()
        .label('Notes')
        .rows(2)
        .maxLength(140)
        .counter()
        .bind(field('notes')),
      FileInput.build()
        .label('A plan of the way in')
        .accept('image/*, .pdf')
        .maxSize(5e6)
        .size('small')
        .bind(field('plan')),
    );

import { MapPin } from 'lucide';
import { Element } from 'tansy-ui/core';
import {
  Column,
  Combobox,
  Icon,
  Label,
  type ListOption,
  Row,
} from 'tansy-ui/elements';
import { css, rem } from 'tansy-ui/html';

const options = [
  { value: 'NWP', label: 'Newport', group: 'Wales' },
  { value: 'SWA', label: 'Swansea', group: 'Wales' },
  { value: 'NWE', label: 'Newport', group: 'England' },
  { value: 'YRK', label: 'York', group: 'England' },
];
const pin = Icon.build().icon(MapPin);
const viewTown = ({ label, group }: ListOption) =>
  Row.build()
    .gap(2)
    .align('baseline')
    .add(label, Label.build().text(group).size('small').muted());

const wide = { root: css().inlineSize(`min(${rem(22)}, 100%)`) };

export default class Journey extends Element {
  view() {
    return Column.build()
      .gap(4)
      .add(
        Combobox.build()
          .label('From')
          .options(options)
          .defaultValue('NWP')
          .leading(pin)
          .valueView(viewTown)
          .styles(wide),
        Combobox.build<string, true>()
          .label('Calling at')
          .multiple()
          .options(options)
          .defaultValue(['NWE'])
          .leading(pin)
          .valueView(viewTown)
          .styles(wide),
      );
  }
}

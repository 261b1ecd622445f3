import { Truck } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Column, Icon, Label, type ListOption, Select } from 'tansy-ui/elements';

const services = [
  { id: 'post', name: 'Standard', terms: '3 to 5 days, free' },
  { id: 'express', name: 'Express', terms: 'Tomorrow, €9' },
  { id: 'shop', name: 'Collect', terms: 'From the shop, in an hour' },
];
type Service = (typeof services)[number];

const options = services.map((value) => ({ value, label: value.name }));
const viewService = ({ value, label }: ListOption<Service>) =>
  Column.build().add(label, Label.build().text(value.terms).size('small').muted());

export default class Delivery extends Element {
  view() {
    return Select.build<Service>()
      .label('Delivery')
      .options(options)
      .defaultValue(services[0])
      .valueKey((service) => service.id)
      .leading(Icon.build().icon(Truck))
      .valueView(({ value }) => `${value.name}: ${value.terms}`)
      .optionView(viewService);
  }
}

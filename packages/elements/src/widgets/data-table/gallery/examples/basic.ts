import { Element } from 'tansy-ui/core';
import { DataTable } from 'tansy-ui/elements';

const beds = [
  { bed: 'Bed 10', crop: 'Leeks', plants: 120 },
  { bed: 'Bed 2', crop: 'Échalotes', plants: 64 },
  { bed: 'Bed 9', crop: 'Chard', plants: 8 },
  { bed: 'Bed 1', crop: null, plants: null },
];

export default class Basic extends Element {
  view() {
    return DataTable.build<(typeof beds)[number]>()
      .label('Beds')
      .rows(beds)
      .columns([
        { key: 'bed', label: 'Bed' },
        { key: 'crop', label: 'Crop' },
        { key: 'plants', label: 'Plants' },
      ]);
  }
}

import { File, Folder } from 'lucide';
import { Element } from 'tansy-ui/core';
import { Tree, type TreeItem } from 'tansy-ui/elements';

const years = ['2024', '2025', '2026'].map((label) => ({
  value: label,
  label,
  icon: Folder,
  lazy: true,
}));

/** Stands in for a server. */
async function load({ value }: TreeItem) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return Array.from({ length: 1000 }, (_, at) => ({
    value: `${value}/${at}`,
    label: `Sheet ${at + 1}`,
    icon: File,
  }));
}

export default class Lazy extends Element {
  view() {
    return Tree.build()
      .label('Archive')
      .items(years)
      .load(load)
      .selection('multiple')
      .height('16rem');
  }
}

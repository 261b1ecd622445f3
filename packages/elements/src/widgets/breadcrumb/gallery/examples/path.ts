import { Element } from 'tansy-ui/core';
import { Breadcrumb } from 'tansy-ui/elements';

export default class Path extends Element {
  view() {
    return Breadcrumb.build().items([
      { label: 'Tansy', href: '#/' },
      { label: 'Tabs', href: '#/tabs' },
      { label: 'Breadcrumb' },
    ]);
  }
}

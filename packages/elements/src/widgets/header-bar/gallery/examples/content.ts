import { Element } from 'tansy-ui/core';
import { Button, HeaderBar } from 'tansy-ui/elements';

export default class Project extends Element<string> {
  current = 'Board';

  update(name: string) {
    this.current = name;
  }

  view() {
    const views = ['Board', 'List', 'Calendar'].map((name) =>
      Button.build()
        .label(name)
        .size('small')
        .variant(name === this.current ? 'soft' : 'ghost')
        .on('click', () => name),
    );
    return HeaderBar.build()
      .heading('Garden')
      .subheading(this.current)
      .level(3)
      .add(views);
  }
}

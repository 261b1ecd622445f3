import { byRole, descriptionOf, expect, show } from '@tansy/tools/testing';
import { Button, Dialog, Drawer } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

async function box() {
  await Promise.all(document.getAnimations().map(({ finished }) => finished));
  return byRole('dialog').getBoundingClientRect();
}

describe('Drawer', () => {
  const cases = [
    ['start', 'ltr', 'right'],
    ['start', 'rtl', 'left'],
    ['end', 'ltr', 'left'],
    ['top', 'ltr', 'bottom'],
    ['bottom', 'ltr', 'top'],
  ];
  for (const [side, dir, free] of cases) {
    it(`touches every edge but the ${free} from the ${side}, ${dir}`, async () => {
      show(() =>
        html.div().dir(dir).add(Drawer.build().heading('H').side(side).open().add('Text')),
      );
      const { top, left, right, bottom } = await box();
      const gaps = { top, left, right: innerWidth - right, bottom: innerHeight - bottom };
      expect(Object.keys(gaps).filter((edge) => gaps[edge] > 1)).to.eql([free]);
    });
  }
});

for (const [name, Modal] of Object.entries({ Dialog, Drawer })) {
  it(`${name} is described by its subheading, and keeps its footer in sight of long content`, async () => {
    const long = html.div().style(css().blockSize('3000px'));
    show(() =>
      Modal.build()
        .heading('H')
        .subheading('More')
        .footer(Button.build().label('Save'))
        .open()
        .add(long),
    );
    const { bottom } = await box();
    expect(descriptionOf(byRole('dialog'))).to.equal('More');
    expect(byRole('button', 'Save').getBoundingClientRect().bottom).to.be.within(
      bottom - 40,
      innerHeight,
    );
  });
}

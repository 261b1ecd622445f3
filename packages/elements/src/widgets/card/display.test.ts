import { allByRole, byRole, expect, press, run, show, until } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import {
  addTranslations,
  Avatar,
  Badge,
  Callout,
  Card,
  Divider,
  ProgressBar,
  Row,
  Skeleton,
  Spinner,
  Tag,
} from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { instanceOf } from '@tansy/core/internal';
import { violationsInThemes } from '../../shared/base/boards.fixture.js';

const TONES = ['neutral', 'accent', 'success', 'warning', 'danger'];
const all = () => [
  TONES.map((tone) => [
    ['soft', 'solid', 'outline'].map((variant) =>
      Badge.build().text('New').tone(tone).variant(variant),
    ),
    Tag.build().label('Herb').tone(tone).removable(),
    Avatar.build().label('Seed Library').tone(tone),
    Callout.build().tone(tone).heading('Note').add('Text'),
  ]),
  ['outline', 'raised', 'soft'].map((variant) =>
    Card.build().variant(variant).heading('Card').subheading('More').add('Text'),
  ),
  ProgressBar.build().label('Upload').value(3),
  ProgressBar.build().label('Wait'),
  Spinner.build(),
  Skeleton.build().lines(2),
  Divider.build().label('or'),
];

describe('the widgets for display', () => {
  it('cost no Element', () => {
    class App extends Element {
      view = all;
    }
    const app = run(App);
    expect(app.container.querySelectorAll('[data-part=root]')).to.have.length(38);
    expect(instanceOf(app.element).children.size).to.equal(0);
  });

  it('have no axe violation in any theme', async () =>
    expect(await violationsInThemes(all)).to.eql([]));

  it('speak the nearest language', async () => {
    addTranslations({ locale: 'nl', strings: { button: { loading: 'Laden' } } });
    const { container } = show(() => html.p().lang('nl-BE').add(Spinner.build()));
    expect(byRole('progressbar').ariaLabel).to.equal('Laden');
    container.querySelector('p').lang = 'en';
    await until(() => byRole('progressbar').ariaLabel === 'Loading');
  });
});

describe('ProgressBar', () => {
  const cases = [
    [25, '25', 'Work25%', 0.25],
    [99.9, '99.9', 'Work99%', 1],
    [140, '100', 'Work100%', 1],
    [NaN, null, 'Work', 0.4],
  ];
  for (const [value, now, text, share] of cases) {
    it(`shows ${value}`, () => {
      show(() => ProgressBar.build().label('Work').locale('en').value(value));
      const bar = byRole('progressbar', 'Work');
      expect([bar.ariaValueNow, bar.textContent]).to.eql([now, text]);
      expect(bar.querySelector('[data-part=fill]').offsetWidth / bar.offsetWidth).to.be.closeTo(
        share,
        0.01,
      );
    });
  }
});

describe('Tag', () => {
  it('asks to be removed, and hands the focus to its neighbour', async () => {
    let labels = ['a', 'b', 'c'];
    const tag = Tag.build()
      .removable()
      .on('remove', (gone) => (labels = labels.filter((label) => label !== gone)));
    show(() => labels.map((label) => tag.key(label).label(label)));
    byRole('button', 'Remove b').focus();
    await press('Enter', 'Space');
    expect([labels, document.activeElement]).to.eql([['a'], byRole('button', 'Remove a')]);
  });
});

describe('Avatar', () => {
  it('says nothing when it is decorative', () => {
    show(() =>
      html.button().add(Avatar.build().label('Seed Library').decorative(), 'Seed Library'),
    );
    expect([allByRole('img').length, allByRole('button', 'Seed Library').length]).to.eql([0, 1]);
  });

  it('has initials until its picture has loaded, and keeps them if it fails', async () => {
    const good = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    const { container } = show(() => [
      Avatar.build().label('école du 𠮷野').src(good),
      Avatar.build().label(' (one) ').src('data:image/png,no'),
    ]);
    const images = [...container.querySelectorAll('img')];
    await until(() => images[0].dataset.loaded === '' && images[1].complete);
    expect(images.map((image) => getComputedStyle(image).opacity)).to.eql(['1', '0']);
    expect(allByRole('img').map((each) => each.textContent)).to.eql(['É𠮷', 'O']);
  });
});

describe('Callout, Card, Skeleton and Divider', () => {
  it('have their roles, and leave out what is empty', () => {
    const { container } = show(() => [
      Callout.build().add('Quiet'),
      Callout.build().live().icon(false).add('Loud'),
      Card.build().heading('Title').level(2),
      Skeleton.build().lines(3),
      Row.build().add('a', Divider.build().orientation('vertical'), 'b'),
    ]);
    const partsOf = (root) =>
      [...root.querySelectorAll('[data-part]')].map((part) => part.dataset.part);
    expect([byRole('note'), byRole('alert')].map(partsOf)).to.eql([['icon', 'body'], ['body']]);
    expect([partsOf(container.children[2]), byRole('heading').ariaLevel]).to.eql([
      ['header', 'heading'],
      '2',
    ]);
    expect(partsOf(container.children[3])).to.have.length(3);
    expect([byRole('separator').offsetWidth, byRole('separator').offsetHeight > 10]).to.eql([
      1,
      true,
    ]);
  });
});

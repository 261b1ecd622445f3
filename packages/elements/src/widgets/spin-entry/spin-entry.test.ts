import {
  allByRole,
  axeViolations,
  byLabel,
  click,
  descriptionOf,
  expect,
  positionOf,
  press,
  run,
  show,
  stage,
  type,
  until,
} from '@tansy/tools/testing';
import { Element, start } from 'tansy-ui/core';
import { css, html } from 'tansy-ui/html';
import { token } from '../../tokens/token.js';
import { entry, EUR, open, up } from './spin-entry.fixture.js';
import { SpinEntry } from './spin-entry.js';

describe('SpinEntry: its parent', () => {
  it('goes back to a value that the parent keeps', async () => {
    const { input, changes, submits } = await open({ value: 5 });
    await type('8');
    await press('Enter', 'ArrowUp');
    expect([input.value, changes, submits]).to.deep.equal(['5', [8, 6], ['5']]);
  });

  it('keeps a draft through a render, but not through a new value', async () => {
    const { input, changes, set } = await open({ value: 5 });
    await type('1.');
    set({ hint: 'New', format: { ...EUR }, error: 'Wrong' });
    expect([input.value, descriptionOf(input)]).to.deep.equal(['1.', 'Wrong New']);
    set({ value: 9 });
    expect([input.value, changes]).to.deep.equal(['€9.00', []]);
  });

  it('can be held, read and set', async () => {
    class Holder extends Element {
      spin = entry({ value: 1 }).init(this.orders);
      view = () => [this.spin, html.output().add(this.spin.value)];
    }
    const { element, flush, container } = run(Holder);
    await click(up());
    await type('0');
    expect(container.querySelector('output').textContent).to.equal('2');
    element.spin.set({ value: null });
    flush();
    expect([element.spin.value, byLabel('Amount').value]).to.deep.equal([null, '']);
  });

  it('follows the nearest lang', async () => {
    const spin = entry({ locale: undefined, value: 1234.5 });
    const { container } = show(() => html.div().lang('de').add(spin));
    await Promise.resolve();
    expect(byLabel('Amount').value).to.equal('1.234,5');
    container.firstElementChild.lang = 'not a tag';
    await until(() => byLabel('Amount').value !== '1.234,5');
    const { locale } = new Intl.NumberFormat().resolvedOptions();
    expect(byLabel('Amount').value).to.equal((1234.5).toLocaleString(locale));
  });

  for (const [props, message] of [
    [{ min: 50, max: 10 }, 'min (50) is above max (10). Swap them, or leave one out.'],
    [{ step: 0 }, 'step (0) is not above zero.'],
    [{ largeStep: -1 }, 'largeStep (-1) is not above zero.'],
    [{ value: NaN }, 'value (NaN) is not a finite number.'],
    [{ max: '5' }, 'max ("5") is not a finite number.'],
    [{ locale: 'en_US' }, 'locale ("en_US") is no language tag.'],
    [{ format: { style: 'currency' } }, 'format ({"style":"currency"}) is not valid:'],
    [{ format: { notation: 'compact' } }, 'format ({"notation":"compact"}) hides part'],
  ]) {
    it(`says "${message}", and goes on working`, async () => {
      const errors = [];
      const onError = (error) => errors.push(error.message);
      const { element, flush } = run(SpinEntry, { props: { label: 'Amount' }, onError });
      element.set(props);
      flush();
      await click(up());
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain(`SpinEntry: ${message}`);
      expect(element.value).to.equal(1);
      expect(() => start(SpinEntry, stage(), { props: { label: 'B', ...props } })).to.throw(
        message,
      );
    });
  }
});

describe('SpinEntry: look', () => {
  for (const size of ['small', 'medium', 'large']) {
    it(`has the ${size} control height`, async () => {
      const ruler = html.div().style(css().blockSize(token.controlHeight[size]));
      const { container } = show(() => [entry({ size, labelHidden: true }), ruler]);
      const [field, expected] = [...container.children];
      await until(() => expected.offsetHeight);
      expect(field.getBoundingClientRect().height).to.equal(expected.offsetHeight);
    });
  }

  it('puts its buttons at the end in right-to-left text', async () => {
    show(() =>
      html
        .div()
        .dir('rtl')
        .add(entry({ locale: 'he', defaultValue: -5 })),
    );
    await click(up());
    const input = byLabel('Amount');
    expect(positionOf(up())[0]).to.be.below(positionOf(input)[0]);
    expect([input.ariaValueNow, getComputedStyle(input).textAlign]).to.deep.equal(['-4', 'right']);
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      const states = [
        { value: 5, min: 5, hint: 'Help', required: true },
        { placeholder: 4, error: 'Wrong', size: 'small' },
        { value: 5, disabled: true, hint: 'Help' },
        { value: 5, readonly: true, labelHidden: true },
      ];
      const page = css().colorScheme(scheme).backgroundColor(token.color.canvas);
      const { container } = show(() => html.div().style(page).add(states.map(entry)));
      expect(allByRole('spinbutton', 'Amount')).to.have.length(4);
      expect(await axeViolations(container)).to.deep.equal([]);
    });
  }
});

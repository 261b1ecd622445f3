import {
  allByRole,
  byRole,
  click,
  expect,
  hover,
  mouseDown,
  mouseUp,
  press,
  swipe,
  until,
} from '@tansy/tools/testing';
import { open, refusal } from '../../shared/toggles/choosing.fixture.js';
import { Slider } from './slider.js';

const shown = () => allByRole('slider').map((input) => input.valueAsNumber);

/** A point that is `across` from the track's left and `down` from its top. */
function at(across, down = 0.5) {
  const { x, y, width, height } = document
    .querySelector('[data-part=track]')
    .getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

describe('Slider: keys', () => {
  const cases = [
    [
      { defaultValue: 50 },
      'ArrowUp ArrowDown ArrowLeft PageUp PageDown Home End',
      [51, 50, 49, 59, 49, 0, 100],
    ],
    [{ min: 1, max: 100, step: 10 }, 'End ArrowUp PageUp ArrowDown', [91, 81]],
    [{ max: 1, step: 0.1, defaultValue: 0.2 }, 'ArrowUp', [0.3]],
    [{ step: 10, defaultValue: 14 }, 'ArrowUp', [20]],
    [
      { defaultValue: [20, 30] },
      'End ArrowUp Tab Home End',
      [
        [30, 30],
        [30, 100],
      ],
    ],
    [{ defaultValue: [100, 100] }, 'ArrowLeft', [[99, 100]]],
  ];
  for (const [props, keys, expected] of cases) {
    it(`${keys}, with ${JSON.stringify(props)}`, async () => {
      const { changes, commits } = open(Slider, props);
      allByRole('slider')[0].focus();
      await press(...keys.split(' '));
      expect([changes, commits]).to.eql([expected, expected]);
    });
  }

  it('can be submitted from its change handler', async () => {
    const { form, submits } = open(
      Slider,
      { defaultValue: [1, 9] },
      { after: () => form.requestSubmit() },
    );
    allByRole('slider')[1].focus();
    await press('ArrowUp');
    expect(submits).to.eql([['1', '10']]);
  });

  it('commits nothing that its parent refuses', async () => {
    const { changes, commits } = open(Slider, { value: 5 });
    byRole('slider').focus();
    await press('ArrowUp');
    expect([changes, commits]).to.eql([[6], []]);
  });

  it('takes a whole step when assistive technology nudges the input', async () => {
    open(Slider, { step: 10, defaultValue: 20 });
    byRole('slider').value = 21;
    byRole('slider').dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    expect(shown()).to.eql([30]);
  });
});

describe('Slider: pointer', () => {
  const cases = [
    ['follows a drag', { defaultValue: 20 }, [0.2], [0.7], 70],
    ['never passes max', { min: 1, max: 100 }, [0.5], [1.5], 91],
    ['runs from the right', { dir: 'rtl' }, [0.9], [0.3], 70],
    ['runs upwards', { orientation: 'vertical' }, [0.5, 0.9], [0.5, 0.3], 70],
    [
      'runs upwards from right to left',
      { orientation: 'vertical', dir: 'rtl' },
      [0.5, 0.9],
      [0.5, 0.3],
      70,
    ],
    ['takes the nearer thumb', { defaultValue: [10, 90] }, [0.7], [0.6], [10, 60]],
    ['stops at the other thumb', { defaultValue: [10, 50] }, [0.1], [0.9], [50, 50]],
    ['parts thumbs at the end', { defaultValue: [100, 100] }, [1.02], [0.62], [60, 100]],
    ['parts thumbs at the start', { defaultValue: [0, 0] }, [0], [0.4], [0, 40]],
  ];
  for (const [name, { dir, ...props }, from, to, expected] of cases) {
    it(name, async () => {
      const { commits, parts } = open(Slider, { step: 10, ...props }, { dir });
      await mouseDown(at(...from));
      await hover(at(...to));
      expect(commits).to.eql([]);
      await mouseUp();
      await until(() => commits.length);
      expect([commits, shown()]).to.eql([[expected], [expected].flat()]);
      const held = parts('thumb').find((thumb) => thumb.contains(document.activeElement));
      const { x, y, width, height } = held.getBoundingClientRect();
      const [toX, toY] = at(...to);
      if (!/never|stops/.test(name)) {
        expect(Math.hypot(x + width / 2 - toX, y + height / 2 - toY)).to.be.below(6);
      }
    });
  }

  it('follows a finger', async () => {
    const { commits } = open(Slider, { step: 10 });
    await swipe(at(0), at(0.6));
    await until(() => commits.length);
    // The browser lengthens a swipe by its own threshold.
    expect(commits).to.have.length(1);
    expect(commits[0]).to.be.within(60, 70);
  });

  for (const state of ['readonly', 'disabled']) {
    it(`stays while it is ${state}`, async () => {
      const { changes } = open(Slider, { defaultValue: 20, [state]: true });
      await click(at(0.8));
      expect([shown(), changes]).to.eql([[20], []]);
    });
  }

  it('goes to a mark that is pressed, and announces its label', async () => {
    const { changes, parts } = open(Slider, { marks: [10, { value: 33, label: 'A third' }, 500] });
    await click(parts('markLabel')[0]);
    expect([changes, byRole('slider').ariaValueText, parts('mark').length]).to.eql([
      [33],
      'A third',
      2,
    ]);
  });
});

describe('Slider: values', () => {
  it('formats what it shows and announces, but not what it submits', () => {
    const format = { style: 'currency', currency: 'EUR' };
    const { parts, data, set } = open(Slider, { value: [5, 20.5], format, locale: 'de-DE' });
    expect(parts('value')[0].textContent).to.equal('5,00\u00a0€ – 20,50\u00a0€');
    set({ format: (value) => `${value} cups` });
    const { ariaValueText, min } = byRole('slider', 'Field, maximum');
    expect([ariaValueText, min, data()]).to.eql(['20.5 cups', '5', ['5', '20.5']]);
  });

  it('keeps a value from code within the limits, with no change', () => {
    const { changes, set } = open(Slider, { defaultValue: [500, 20] });
    expect(shown()).to.eql([20, 100]);
    set({ max: 1000 });
    expect([shown(), changes]).to.eql([[20, 500], []]);
  });

  for (const [props, words] of [
    [{ min: 50, max: 10 }, 'min (50) is above max (10)'],
    [{ step: 0 }, 'step (0) is not above zero'],
    [{ value: [1, 2, 3] }, 'nor a pair'],
    [{ format: { style: 'currency' } }, 'is not valid'],
  ]) {
    it(`refuses ${JSON.stringify(props)}`, () => expect(refusal(Slider, props)).to.contain(words));
  }
});

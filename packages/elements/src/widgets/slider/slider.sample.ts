import { forward, inRange, label } from '../../testing/sample-parts.fixture.js';

const slid = { role: 'slider', neverEmpty: true, edit: forward };

export const samples = {
  Slider: {
    props: { label, defaultValue: 5, marks: [{ value: 5, label: 'Five' }] },
    use: [['focus', 'input'], 'ArrowRight'],
    raises: 'change',
    vary: { min: [-10, 2], max: [7, 1000], step: [0.1, 3], largeStep: [6], defaultValue: [[3, 6]] },
    valid(value, { min = 0, max = 100 }) {
      const [low, high = low] = [value].flat();
      return inRange(low, { min, max: high }) && inRange(high, { min, max });
    },
    grammars: ['value', 'defaultValue'],
    control: [
      { ...slid, a: 4, b: 5, shown: (input) => input.valueAsNumber },
      {
        ...slid,
        title: 'Slider with two thumbs',
        name: (given) => `${given}, minimum`,
        a: [4, 60],
        b: [5, 60],
        shown: () =>
          [...document.querySelectorAll('[type=range]')].map((input) => input.valueAsNumber),
      },
    ],
  },
};

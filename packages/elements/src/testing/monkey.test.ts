import { captureWarnings, expect } from '@tansy/tools/testing';
import { Element } from 'tansy-ui/core';
import { html } from 'tansy-ui/html';
import { monkey } from './monkey.js';
import { SAMPLES } from './samples.fixture.js';

// TANSY_MONKEY is `seed:steps`, or `seed:steps:Name,Name`.
const asked = decodeURI(document.querySelector('meta[name=monkey]').content) || '1:12';
const [, seed, steps, only] = /^(\d+):(\d+)(?::(.+))?$/.exec(asked) ?? [];
const names = only?.split(',') ?? Object.keys(SAMPLES);
if (!seed || !names.every((name) => Object.hasOwn(SAMPLES, name))) {
  throw new Error(`TANSY_MONKEY is "${asked}". Give seed:steps, or widgets too: 7:500:Menu,Tabs.`);
}

describe(`a monkey with the seed ${seed}`, function () {
  this.timeout(20_000 + steps * 2000);

  for (const name of names) {
    it(`cannot break ${name} in ${steps} steps`, async () => {
      captureWarnings();
      await monkey(name, SAMPLES[name], { seed: +seed, steps: +steps });
    });
  }

  for (const [fault, onKey] of [
    [
      'Error: Broken',
      () => {
        throw new Error('Broken');
      },
    ],
    ['the focus is lost', (event) => (event.preventDefault(), event.target.blur())],
    ['7 is not from 0 to 5', ({ target }) => void (target.ariaValueNow = '7')],
  ]) {
    it(`reports "${fault}", with the seed and the steps`, async () => {
      class Faulty extends Element {
        static props = { size: ['small'] };
        update() {}
        view = () =>
          html
            .button()
            .role('slider')
            .aria('valuemin', 0)
            .aria('valuemax', 5)
            .on('keydown', onKey)
            .add('Go');
      }
      const sample = { Class: Faulty, props: {}, use: [] };
      const error = await monkey('Faulty', sample, { seed: 3, steps: 50 }).catch(
        (thrown) => thrown,
      );
      expect(error.message)
        .to.include(fault)
        .and.to.match(/MONKEY=3:50:Faulty[^]*\npress /);
    });
  }
});

import { harness } from './harness.fixture.js';
import { checkWithMonkey } from './monkey.js';
import { SAMPLES, SUBJECTS } from './samples.fixture.js';

// TANSY_MONKEY is `seed:steps`, or `seed:steps:Name,Name`.
const asked = decodeURI(document.querySelector('meta[name=monkey]').content) || '1:12';
const [, seed, steps, only] = /^(\d+):(\d+)(?::(.+))?$/.exec(asked) ?? [];
const names = only?.split(',') ?? Object.keys(SAMPLES);
if (!seed || !names.every((name) => Object.hasOwn(SAMPLES, name))) {
  throw new Error(`TANSY_MONKEY is "${asked}". Give seed:steps, or widgets too: 7:500:Menu,Tabs.`);
}

for (const subject of SUBJECTS.filter(({ name }) => names.includes(name))) {
  const repeat = `TANSY_MONKEY=${seed}:${steps}:${subject.name}`;
  checkWithMonkey(harness, subject, { seed: +seed, steps: +steps, repeat });
}

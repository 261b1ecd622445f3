import { expect } from '@tansy/tools/testing';
import { kindsOf } from './bench.fixture.js';
import { SAMPLES } from './samples.fixture.js';

const { widgets } = await (await fetch('/api/api.json')).json();

describe('the table of samples', () => {
  it('has a row for every exported widget', () => {
    const rows = Object.keys(SAMPLES).filter((name) => !SAMPLES[name].call);
    expect(rows).to.have.members(widgets.map(({ name }) => name));
  });

  it('gives every required prop, and only declared ones', () => {
    for (const { name, props } of widgets) {
      const sample = SAMPLES[name];
      const required = props.filter((prop) => prop.required).map((prop) => prop.name);
      expect(Object.keys(sample.props), name).to.include.members(required);
      expect(
        kindsOf(name, sample).map(([prop]) => prop),
        name,
      ).to.include.members(Object.keys({ ...sample.props, ...sample.vary }));
    }
  });
});

import { expect } from '@tansy/tools/testing';
import { SAMPLES, SUBJECTS, widgets } from './samples.fixture.js';

describe('the samples', () => {
  it('cover every exported widget', () => {
    const rows = Object.keys(SAMPLES).filter((name) => !SAMPLES[name].call);
    expect(rows, 'the names in widgets/*/*.sample.ts').to.have.members(
      widgets.map(({ name }) => name),
    );
  });

  it('put every form control under the contract', () => {
    const has = ({ props }, names) => props.some(({ name }) => names.test(name));
    const isControl = (widget) =>
      has(widget, /^(bind|readonly)$/) && has(widget, /^(value|checked)$/);
    const without = widgets.filter((widget) => isControl(widget) && !SAMPLES[widget.name]?.control);
    expect(
      without.map(({ name }) => name),
      'controls whose sample has no `control`',
    ).to.eql([]);
  });

  it('give every required prop, and only declared ones', () => {
    for (const { name, props } of widgets) {
      const sample = SUBJECTS.find((each) => each.name === name);
      const required = props.filter((prop) => prop.required).map((prop) => prop.name);
      expect(Object.keys(sample.props), name).to.include.members(required);
      expect(
        sample.kinds.map(([prop]) => prop),
        name,
      ).to.include.members(Object.keys({ ...sample.props, ...sample.vary }));
    }
  });
});

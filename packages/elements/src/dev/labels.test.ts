import { expect, run, stage } from '@tansy/tools/testing';
import { define } from 'tansy-ui/core';
import * as widgets from 'tansy-ui/elements';
import { html, svg } from 'tansy-ui/html';
import api from '../../../../api/api.json';
import { runView, warningOf, warningsOf } from '@tansy/tools/testing/warnings';

const { Card, Entry, Field, Slider, Switch } = widgets;
const renamed = (Class, name) =>
  Object.defineProperty(class extends Class {}, 'name', { value: name });

describe('a control with no label', () => {
  for (const { name, props } of api.widgets.filter((each) =>
    each.props.some((prop) => prop.name === 'label'),
  )) {
    const { required } = props.find((prop) => prop.name === 'label');
    it(`${required ? 'warns once' : 'is silent'} for ${name}`, async () => {
      const lists = props.filter((prop) => prop.required && prop.type.endsWith('[]'));
      const given = Object.fromEntries(lists.map((prop) => [prop.name, []]));
      const start = () => run(Reflect.get(widgets, name), { props: given, onError() {} });
      const warnings = await warningsOf(() => [start(), start()]);
      const about = warnings.filter((text) => /no label|without a name/.test(text));
      expect(about.map((text) => /\w+/.exec(text.slice(7))[0])).to.eql(required ? [name] : []);
    });
  }

  it('warns of a blank label, and of a custom element', async () => {
    const Blank = renamed(Switch, 'Blank');
    expect(await warningOf(() => runView(() => Blank.build().label(' ')))).to.match(/\.label\(/);
    define('bare-slider', renamed(Slider, 'Bare'));
    const add = () => (stage().innerHTML = '<bare-slider></bare-slider>');
    expect(await warningOf(add)).to.match(/Bare has no label/);
  });

  const unnamed = {
    '<input>': () => html.input(),
    '<select name="size">': () => Card.build().add(html.select().name('size')),
    '<textarea>': () => [html.label().add('Not joined'), html.textarea()],
    '<button>': () => html.button().add(svg.svg()),
    '<div role="slider">': () => html.div().role('slider'),
  };
  for (const [tag, view] of Object.entries(unnamed)) {
    it(`warns of ${tag}`, async () => expect(await warningOf(() => runView(view))).to.contain(tag));
  }

  it('is silent however the name is given', async () => {
    const Outer = renamed(Entry, 'Outer');
    define('outer-entry', Outer);
    const view = () => [
      html.label().add('Around', html.input()),
      [html.input().id('a'), html.label().for('a').add('After')],
      [html.p().id('b').add('By id'), html.select().aria('labelledby', 'b')],
      [html.input().type('hidden'), html.input().type('submit'), html.input().hidden()],
      html.button().add(html.img().alt('Close')),
      html.button().add(svg.svg().add(svg.title().add('Close'))),
      Field.build().label('Own').add(html.textarea()),
      [html.label().for('c').add('Page'), Outer.build().id('c')],
    ];
    const work = () => {
      runView(view);
      stage().innerHTML = '<outer-entry id="d"></outer-entry><label for="d">Host</label>';
      stage().appendChild(document.createElement('outer-entry')).label = 'Set later';
    };
    expect(await warningsOf(work)).to.eql([]);
  });
});

import { expect, run, stage } from '@tansy/tools/testing';
import { component, Element } from 'tansy-ui/core';
import { drive } from 'tansy-ui/core/testing';
import { Badge, Button, Entry, Row, Slider, Switch } from 'tansy-ui/elements';
import { html, render } from 'tansy-ui/html';
import { runView, warningOf, warningsOf } from '@tansy/tools/testing/warnings';

const card = (props) => html.p().add(props.heading);
const entry = () => Entry.build().label('Name');

class Defaulted extends Element {
  static props = { step: { default: 1 } };
  view = () => this.props.step;
}
class Undeclared extends Element {
  view() {
    const { title, count = 0 } = this.props;
    return html
      .button()
      .on('click', () => this.props.onDone())
      .add(title, count);
  }
}
class PassesOn extends Element {
  view = () => card(this.props);
}
const Greeting = component(
  () =>
    ({ name }) =>
      `Hello, ${name}`,
);

describe('a misspelt prop', () => {
  const mistakes = {
    'Entry has no prop "placehoder".*"placeholder"': () => runView(() => entry().placehoder('a')),
    '"readOnly".*"readonly"': () => runView(() => [entry().readOnly(), entry().readOnly()]),
    'Badge has no prop "tnoe".*"tone"': () => runView(() => Badge.build().text('a').tnoe('danger')),
    '"gpa".*"gap"': () => render(Row.build().gpa(2), stage()),
    '"colour".*Its props: .*variant': () => runView(() => Button.build().label('a').colour('red')),
    'takes no content': () => runView(() => Button.build().label('a').add('Save')),
    "\\.on\\('click'": () => runView(() => Button.build().label('a').onClick(Date.now)),
    'no event "chnage".*"change"': () => runView(() => entry().on('chnage', () => {})),
    '"mxa".*"max"': () => run(Slider, { props: { label: 'a', mxa: 1 } }),
    '"cheked".*"checked"': () => run(Switch, { props: { label: 'a' } }).element.set({ cheked: 1 }),
    'Defaulted has no prop "stpe".*"step"': () => runView(() => Defaulted.build().stpe(2)),
    '"setp".*"step"': () => drive(Defaulted, { props: { setp: 2 } }),
    '"titel".*"title"': () => runView(() => Undeclared.build().titel('a')),
    '"ondone".*"onDone"': () => run(Undeclared, { props: { title: 'a', ondone() {} } }),
    '"haeding".*"heading"': () => runView(() => PassesOn.build().haeding('a')),
    '"nmae".*"name"': () => runView(() => Greeting.build().nmae('a')),
    '"hnit".*"hint"': () =>
      run(
        class extends Element {
          held = entry().hnit('a').init(this.orders);
          view = () => this.held;
        },
      ),
  };
  for (const [text, work] of Object.entries(mistakes)) {
    it(`warns once: ${text}`, async () => expect(await warningOf(work)).to.match(new RegExp(text)));
  }

  it('is not one that a helper, a handler or a subclass reads, or that nothing is near', async () => {
    const stepsOf = ({ steps }) => steps;
    class Helped extends Defaulted {
      view = () => stepsOf(this.props);
    }
    class Labelled extends Button {
      view = () => [this.props.labels, super.view()];
    }
    const views = () => [
      Helped.build().steps(2),
      Undeclared.build().title('a').onDone(Date.now).unused(1),
      Labelled.build().label('a').labels('b'),
      entry().lable(undefined),
    ];
    expect(await warningsOf(() => runView(views))).to.eql([]);
  });

  it('leaves the props a plain record', () => {
    const { props } = run(PassesOn, { props: { heading: 'a', other: [1] } }).element;
    expect(Object.getPrototypeOf(props)).to.equal(Object.prototype);
    expect(Object.getOwnPropertyDescriptor(props, 'heading').value).to.equal('a');
    expect(structuredClone(props)).to.eql({ heading: 'a', other: [1] });
  });
});

import {
  axeViolations,
  byRole,
  click,
  descriptionOf,
  expect,
  press,
  show,
  until,
} from '@tansy/tools/testing';
import { atom, component } from 'tansy-ui/core';
import { createForm, Entry, Field, Fieldset, Form } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const field = Field.build().label('Mine').hint('Help');

describe('Field', () => {
  const controls = {
    textbox: html.input().id('own'),
    slider: html.div().role('slider').tabindex(0).aria('valuenow', 1).add('1'),
  };
  for (const [role, control] of Object.entries(controls)) {
    it(`gives a ${role} its label, hint and error`, async () => {
      let error = 'Wrong';
      const { rerender, container } = show(() => field.error(error).add(control));
      const node = byRole(role, 'Mine');
      expect([descriptionOf(node), node.ariaInvalid]).to.eql(['Wrong Help', 'true']);
      expect(await axeViolations(container)).to.eql([]);
      error = undefined;
      rerender();
      expect([descriptionOf(node), node.ariaInvalid]).to.eql(['Help', null]);
      await click(container.querySelector('label'));
      expect(document.activeElement).to.equal(node);
    });
  }

  it('follows an Element inside that swaps its control', async () => {
    const long = atom(false);
    const Own = component(() => () => (long.get() ? html.textarea() : html.input()));
    show(() => field.add(Own.build()));
    long.set(true);
    await until(() => document.querySelector('textarea[id]'));
    expect(byRole('textbox', 'Mine').localName).to.equal('textarea');
  });

  it("shows a form's error once the control is left", async () => {
    const form = createForm({ initial: { text: '' } });
    const bound = form.field('text');
    show(() =>
      Form.of(form).add(
        field.bind(bound).add(html.input().required().bind(bound)),
        html.button().add('Send'),
      ),
    );
    byRole('textbox').focus();
    await press('Tab');
    expect(descriptionOf(byRole('textbox'))).to.equal('This is required. Help');
  });
});

describe('Fieldset', () => {
  it('names and describes a group, and disables all in it', async () => {
    const group = Fieldset.build().label('Address').hint('Help').error('Wrong');
    const { container } = show(() => [
      group.add(Entry.build().label('Street')),
      group.label('Old').disabled().add(Entry.build().label('Town')),
    ]);
    expect(descriptionOf(byRole('group', 'Address'))).to.equal('Wrong Help');
    expect(['Street', 'Town'].map((name) => byRole('textbox', name).matches(':disabled'))).to.eql([
      false,
      true,
    ]);
    expect(await axeViolations(container)).to.eql([]);
  });
});

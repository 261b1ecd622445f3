import { atom } from '@tansy/core';
import type { ControlTest } from './control-page.js';
import type { ControlSpec } from './control-spec.js';

/** A control's part in a form. */
export function checkForms(test: ControlTest, { a, b, neverEmpty }: ControlSpec): void {
  for (const how of ['uncontrolled', 'controlled']) {
    test(`has an edit in its form's data by the time of change (${how})`, async (page, trial) => {
      let sent: unknown;
      const accepts = how === 'controlled';
      page.open(
        { [accepts ? page.prop : page.twin]: a },
        { accepts, onChange: () => (sent = page.data) },
      );
      await page.edit();
      trial.expect(
        "have the edit in its form's data when it emits change",
        sent,
        page.submits('b'),
      );
    });
  }

  test("takes its name and error from a form's field, and says when it is left", async (page, trial) => {
    const log: string[] = [];
    const boxes: HTMLElement[] = [];
    const field = {
      name: 'field',
      error: () => 'Wrong',
      leave: () => log.push('leave'),
      attach: (box: HTMLElement) => (boxes.push(box), log.push('attach'), () => log.push('detach')),
    };
    page.open({ name: undefined, bind: { ...atom(a), ...field } });
    trial.expect("submit under its field's name", page.data, page.submits('a'));
    page.expectDescribed("be described by its field's error", 'Wrong');
    trial.expect(
      'attach its outermost box to its field',
      boxes[0],
      page.fieldset.firstElementChild,
    );
    await page.enter();
    trial.byRole('button', 'After').focus();
    page.app.dispose();
    trial.expect('tell its field as it comes, is left and goes', log, [
      'attach',
      'leave',
      'detach',
    ]);
  });

  for (const how of ['uncontrolled', 'controlled', 'bound'] as const) {
    test(`goes back to its default when the form is reset (${how})`, async (page, trial) => {
      const bind = atom(a);
      const props = {
        uncontrolled: { [page.twin]: a },
        controlled: { [page.twin]: a, [page.prop]: a },
        bound: { bind },
      };
      page.open(props[how], { accepts: how === 'controlled' });
      await page.edit();
      page.expectHolds('b', 'the edited value');
      page.form.reset();
      await trial.eventually(
        'go back to its default when its form is reset',
        () => ({ shown: page.shown, submitted: page.data }),
        { shown: a, submitted: page.submits('a') },
      );
      if (how === 'uncontrolled') return;
      const held = how === 'bound' ? bind.get() : page.props[page.prop];
      trial.expect('give the default to what holds its value', held, a);
    });
  }

  test('resets an atom to its own first value, not to that of the one bound before it', async (page, trial) => {
    const bind = atom(a);
    page.open({ bind: atom(b) });
    page.set({ bind });
    await page.edit();
    trial.expect('set its new atom to the edited value', bind.get(), b);
    page.form.reset();
    await trial.eventually("reset its atom to that atom's first value", () => bind.get(), a);
  });

  if (!neverEmpty) {
    test('blocks its form while it is required and empty, and then takes the focus', (page, trial) => {
      page.open({ required: true, [page.prop]: null });
      trial.expect(
        'block its form while it is required and empty',
        { valid: page.form.reportValidity() },
        { valid: false },
      );
      page.expectFocus('take the focus when it blocks its form');
      page.set({ [page.prop]: a });
      trial.expect(
        'let its form go once it has a value',
        { valid: page.form.checkValidity() },
        { valid: true },
      );
    });
  }

  for (const by of ['its prop', 'a fieldset']) {
    test(`is out of use and out of its form while ${by} disables it`, async (page, trial) => {
      page.open({ required: true, [page.prop]: null }, { accepts: true });
      const disable = (disabled: boolean): void => {
        if (by === 'a fieldset') page.fieldset.disabled = disabled;
        page.set(by === 'its prop' ? { disabled } : {});
      };
      disable(true);
      trial.expect(
        'not block its form while it is disabled',
        { valid: page.form.checkValidity() },
        { valid: true },
      );
      page.set({ [page.prop]: a });
      await page.enter();
      trial.expect(
        'let Tab pass while it is disabled',
        document.activeElement,
        trial.byRole('button', 'After'),
      );
      trial.expect('submit nothing while it is disabled', page.data, []);
      disable(false);
      await page.edit();
      trial.expect('submit an edit once it is enabled again', page.data, page.submits('b'));
    });
  }

  test('can be focused and submitted, but not changed, while it is read-only', async (page, trial) => {
    page.open({ [page.twin]: a, readonly: true });
    await page.enter();
    page.expectFocus('take the focus while it is read-only');
    await page.edit();
    page.expectHolds('a', 'the same value while it is read-only');
    trial.expect('emit no change while it is read-only', page.changes, []);
  });
}

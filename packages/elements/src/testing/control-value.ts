import { atom } from '@tansy/core';
import { html } from '@tansy/html';
import type { ControlTest } from './control-page.js';
import type { LooseBuilder } from './subject.js';

/** A control's value, whoever holds it. */
export function checkValue(test: ControlTest): void {
  test('works uncontrolled, by keyboard alone, and submits under its name', async (page, trial) => {
    page.open({ [page.twin]: page.spec.a });
    page.expectHolds('a', `its ${page.twin}`);
    await page.edit();
    page.set({});
    page.expectHolds('b', 'the edited value');
    trial.expect('emit change with the edited value', page.changes.at(-1), page.spec.b);
  });

  test('follows a parent that takes an edit', async (page, trial) => {
    page.open({ [page.prop]: page.spec.a }, { accepts: true });
    await page.edit();
    trial.expect('emit change with the edited value', page.changes.at(-1), page.spec.b);
    page.expectHolds('b', 'the value that its parent took');
  });

  test('goes back when its parent refuses an edit', async (page, trial) => {
    page.open({ [page.prop]: page.spec.a });
    await page.edit();
    trial.expect('emit change for an edit', page.changes.length > 0, true);
    page.expectHolds('a', `its ${page.prop} when the parent keeps that`);
  });

  test('emits no change for a value from code, and takes null as empty', async (page, trial) => {
    page.open({ [page.prop]: page.spec.a });
    page.set({ [page.prop]: page.spec.b });
    page.expectHolds('b', `a new ${page.prop}`);
    page.set({ [page.prop]: null });
    if (!page.spec.neverEmpty) trial.expect('submit no text for null', page.data.join(''), '');
    await page.app.settled();
    trial.expect('emit no change for a value from code', page.changes, []);
  });

  test('keeps its own value when it is held', async (page, trial) => {
    const { prop, spec } = page;
    let held!: ReturnType<LooseBuilder['init']>;
    const builder = page.build({ [prop]: spec.a });
    const app = trial.show(
      () => [html.button().add('Before'), held],
      (orders) => (held = builder.init(orders)),
    );
    await page.edit();
    trial.expect(`have a getter \`${prop}\` that gives the edited value`, held[prop], spec.b);
    held.set({ [prop]: spec.a });
    await app.settled();
    trial.expect('show a value that its holder sets', page.shown, spec.a);
  });

  test('binds to an atom, both ways', async (page, trial) => {
    const bind = atom(page.spec.a);
    page.open({ bind });
    await page.edit();
    trial.expect('set its atom to the edited value', bind.get(), page.spec.b);
    page.changes.length = 0;
    bind.set(page.spec.a);
    await Promise.resolve();
    page.expectHolds('a', "its atom's value");
    trial.expect('emit no change for a value from its atom', page.changes, []);
  });
}

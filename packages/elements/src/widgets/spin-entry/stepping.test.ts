import {
  afterTest,
  byLabel,
  byRole,
  click,
  compose,
  expect,
  hover,
  mouseDown,
  mouseUp,
  paste,
  penTap,
  press,
  show,
  touchUntil,
  type,
  until,
  wheel,
} from '@tansy/tools/testing';
import { html } from 'tansy-ui/html';
import { down, entry, EUR, open, up } from './spin-entry.fixture.js';

/** Tracks timers until the test ends, and gives the number that have yet to run. */
function trackTimers() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const waiting = new Set();
  window.setTimeout = (callback, wait, ...rest) => {
    const id = set(() => (waiting.delete(id), callback(...rest)), wait);
    // The test runner leaves a long timer behind with each command.
    if (wait < 5000) waiting.add(id);
    return id;
  };
  window.clearTimeout = (id) => (waiting.delete(id), clear(id));
  afterTest(() => Object.assign(window, { setTimeout: set, clearTimeout: clear }));
  return () => waiting.size;
}

describe('SpinEntry: keys and wheel', () => {
  it('follows the spinbutton pattern', async () => {
    const { input, changes } = await open({ min: 0, max: 9, step: 0.5, defaultValue: 1 });
    await press('Home', 'ArrowDown', 'End', 'ArrowUp', 'ArrowDown', 'PageDown', 'PageUp');
    expect(changes).to.deep.equal([0, 9, 8.5, 3.5, 8.5]);
    expect([input.ariaValueMin, input.ariaValueMax, input.ariaValueText]).to.deep.equal([
      '0',
      '9',
      '8.5',
    ]);
    await press('Tab');
    expect(document.activeElement).to.equal(byRole('button', 'Send'));
  });

  it('leaves editing keys to the input', async () => {
    const { input, changes } = await open({ max: 999, defaultValue: 123, largeStep: 100 });
    await press('Home');
    expect(input.selectionEnd).to.equal(0);
    await press('Shift+End');
    expect([input.selectionEnd, changes]).to.deep.equal([3, []]);
    await press('PageUp');
    expect(changes).to.deep.equal([223]);
  });

  it('clamps a placeholder, and steps from zero', async () => {
    const { input, changes, set } = await open({ min: -40, max: 40, step: 5, placeholder: 44 });
    expect(input.placeholder).to.equal('40');
    await press('ArrowUp');
    expect(changes).to.deep.equal([5]);
    set({ placeholder: 'None' });
    expect(input.placeholder).to.equal('None');
  });

  it('drops a draft on Escape, and only then keeps the key from a dialog', async () => {
    const { container } = show(() => html.dialog().add(entry({ defaultValue: 3 })));
    const dialog = container.querySelector('dialog');
    dialog.showModal();
    await type('x');
    await press('ArrowUp', 'Escape');
    const input = byLabel('Amount');
    expect([dialog.open, input.value, input.ariaInvalid]).to.deep.equal([true, '3', null]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('leaves a dialog open on Escape during a composition', async () => {
    const { container } = show(() => html.dialog().add(entry()));
    const dialog = container.querySelector('dialog');
    dialog.showModal();
    await compose('５');
    await press('Escape');
    expect([dialog.open, byLabel('Amount').value]).to.deep.equal([true, '５']);
  });

  it('steps by wheel only when opted in and focused', async () => {
    const { input, changes, set } = await open({ defaultValue: 5 });
    let turns = 0;
    input.addEventListener('wheel', () => turns++);
    const turn = async (deltaY) => {
      const before = turns;
      await wheel(input, deltaY);
      await until(() => turns > before);
    };
    await turn(-100);
    set({ wheel: true });
    await turn(-100);
    await turn(100);
    input.blur();
    await turn(-100);
    expect(changes).to.deep.equal([6, 5]);
  });

  it('changes nothing while readonly', async () => {
    const { changes, submits } = await open({
      readonly: true,
      defaultValue: 5,
      min: 0,
      wheel: true,
    });
    await press('ArrowUp', 'Home', '1');
    await paste('1\n2');
    await press('Enter');
    await click(up());
    expect([changes, submits]).to.deep.equal([[], ['5']]);
  });

  it('asks for a keyboard with a minus when it needs one', async () => {
    const { input, set } = await open();
    expect(input.inputMode).to.equal('text');
    set({ min: 0 });
    expect(input.inputMode).to.equal('decimal');
  });
});

describe('SpinEntry: buttons', () => {
  it('steps once a click, from the draft, and keeps focus in the input', async () => {
    const { input, changes } = await open({ max: 6 });
    await type('5');
    await click(up());
    await click(up());
    expect([up().ariaDisabled, document.activeElement]).to.deep.equal(['true', input]);
    input.blur();
    await click(down());
    expect(document.activeElement).to.equal(input);
    down().click();
    expect(changes).to.deep.equal([6, 5, 4]);
  });

  it('repeats while held, up to the limit', async () => {
    const { changes } = await open({ max: 4 });
    const waiting = trackTimers();
    await mouseDown(up());
    await until(() => changes.length && !waiting());
    await mouseUp();
    expect(changes).to.deep.equal([1, 2, 3, 4]);
  });

  for (const [name, stop] of Object.entries({
    release: () => mouseUp(),
    leaving: () => hover([1, 1]),
    'pointer cancel': () =>
      up().dispatchEvent(new PointerEvent('pointercancel', { bubbles: true })),
    disabling: ({ set }) => set({ disabled: true }),
    'disabling its fieldset': ({ form }) => (form.firstElementChild.disabled = true),
    disposal: ({ dispose }) => dispose(),
  })) {
    it(`stops repeating on ${name}`, async () => {
      const app = await open();
      const waiting = trackTimers();
      afterTest(() => mouseUp());
      await mouseDown(up());
      await until(() => app.changes.length > 2);
      await stop(app);
      const count = app.changes.length;
      await until(() => !waiting());
      expect(app.changes).to.have.length(count);
    });
  }

  it('steps on the tap of a pen without taking focus, and announces the value', async () => {
    const { input, container, changes } = await open({ format: EUR });
    input.blur();
    await penTap(up());
    await until(() => changes.length);
    expect([changes, document.activeElement]).to.deep.equal([[1], document.body]);
    expect(container.querySelector('[aria-live]').textContent).to.equal('€1.00');
  });

  it('repeats under a finger', async () => {
    const { input, changes } = await open({ max: 3 });
    input.blur();
    await touchUntil(up(), () => changes.length > 1);
    expect(changes.length).to.be.above(1);
    expect(document.activeElement).to.equal(document.body);
  });
});

import { byRole, click, descriptionOf, expect, press, type, until } from '@tansy/tools/testing';
import { EUR, open, up } from './spin-entry.fixture.js';

describe('SpinEntry: forms', () => {
  it('submits the plain number', async () => {
    const { input, submits } = await open({ format: EUR, value: 44 });
    await click(byRole('button', 'Send'));
    expect([input.value, submits]).to.deep.equal(['€44.00', ['44']]);
  });

  it('commits on Enter, then submits', async () => {
    let before;
    const { submits } = await open({ max: 2000 }, () => (before = [...submits]));
    await type('3,000');
    await press('Enter');
    expect([before, submits]).to.deep.equal([[], ['2000']]);
  });

  it('submits a draft, and tells the model', async () => {
    const { form, changes, submits } = await open({ locale: 'de-DE' });
    await type('1.234,5');
    expect(new FormData(form).get('amount')).to.equal('1234.5');
    form.requestSubmit();
    expect([changes, submits]).to.deep.equal([[1234.5], ['1234.5']]);
  });

  it('can be submitted from its own change handler', async () => {
    const { form, submits } = await open({ required: true }, () => form.requestSubmit());
    await press('ArrowUp', 'ArrowUp');
    expect(submits).to.deep.equal(['1', '2']);
  });

  it('notices text that came with no event', async () => {
    const { input, form, changes, submits, set } = await open();
    input.value = 'x';
    form.requestSubmit();
    input.value = '1,200';
    input.blur();
    input.value = '1,300';
    set({ hint: 'Unrelated' });
    form.requestSubmit();
    expect([changes, submits]).to.deep.equal([[1200, 1300], ['1300']]);
  });

  it('resets value, text and model', async () => {
    const props = { value: 5, defaultValue: 1000 };
    const { input, form, changes } = await open(props, (value) => (props.value = value));
    await type('x');
    await press('Tab');
    await click(byRole('button', 'Reset'));
    expect([input.value, input.ariaInvalid, changes]).to.deep.equal(['1,000', null, [1000]]);
    await click(up());
    form.reset();
    expect([props.value, new FormData(form).get('amount')]).to.deep.equal([1000, '1000']);
  });

  it('shows and submits the value that its parent keeps through a reset', async () => {
    const { input, form, changes, submits } = await open({ value: 5, defaultValue: 1000 });
    await click(byRole('button', 'Reset'));
    expect(input.value).to.equal('5');
    form.reset();
    await click(byRole('button', 'Send'));
    expect([input.value, changes, submits]).to.deep.equal(['5', [1000, 1000], ['5']]);
  });

  it('resets text that came with no event', async () => {
    const { input, changes } = await open({ defaultValue: 5 });
    input.blur();
    input.value = '77';
    await click(byRole('button', 'Reset'));
    expect([input.value, input.ariaValueNow, changes]).to.deep.equal(['5', '5', []]);
  });

  it('ignores a cancelled reset, and follows one whose event is stopped', async () => {
    const { input, form, changes } = await open({ defaultValue: 1 });
    await press('ArrowUp');
    form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    form.reset();
    expect([input.value, changes]).to.deep.equal(['2', [2]]);
    form.addEventListener('reset', (event) => event.stopPropagation());
    form.reset();
    await until(() => changes.length > 1);
    expect([input.value, changes]).to.deep.equal(['1', [2, 1]]);
  });

  it('blocks while required and empty, unless its fieldset is disabled', async () => {
    const { form, changes, submits } = await open({ required: true });
    await type('-');
    form.requestSubmit();
    await press('Enter');
    expect(submits).to.deep.equal([]);
    form.firstElementChild.disabled = true;
    await click(up());
    form.requestSubmit();
    expect([changes, submits]).to.deep.equal([[], [null]]);
    form.firstElementChild.disabled = false;
    await click(up());
    form.requestSubmit();
    expect(submits).to.deep.equal([null, '1']);
  });

  it('flags a given value outside the limits, and leaves it as it is', async () => {
    const { input, changes, submits } = await open({ defaultValue: 50, max: 40 });
    await press('ArrowUp', 'Enter');
    expect([descriptionOf(input), changes, submits]).to.deep.equal(['Enter 40 or less.', [], []]);
    await press('ArrowDown', 'Enter');
    expect(submits).to.deep.equal(['40']);
  });
});

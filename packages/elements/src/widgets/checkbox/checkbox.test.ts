import { byRole, click, expect, show } from '@tansy/tools/testing';
import { open } from '../../shared/toggles/choosing.fixture.js';
import { checkboxLook, checkMark } from '../../shared/toggles/checkbox-look.js';
import { Checkbox } from './checkbox.js';

const state = () => (byRole('checkbox').indeterminate ? 'mixed' : byRole('checkbox').checked);

describe('a mixed Checkbox', () => {
  it('submits nothing, and a press checks it', async () => {
    const { changes, data } = open(Checkbox, { mixed: true });
    expect([state(), data()]).to.eql(['mixed', []]);
    await click(byRole('checkbox'));
    expect([state(), changes]).to.eql([true, [true]]);
  });

  for (const props of [{ checked: false }, { readonly: true }]) {
    it(`stays mixed after a press, with ${JSON.stringify(props)}`, async () => {
      open(Checkbox, { mixed: true, ...props });
      await click(byRole('checkbox'));
      expect([state(), byRole('checkbox').checked]).to.eql(['mixed', false]);
    });
  }
});

describe('checkMark', () => {
  const lookOf = (node) => {
    const { width, height, transform } = getComputedStyle(node, '::before');
    return [node.offsetWidth, getComputedStyle(node).backgroundColor, width, height, transform];
  };

  for (const checked of [true, false, 'mixed']) {
    it(`looks like a Checkbox that is ${checked}`, () => {
      open(Checkbox, { checked: checked === true, mixed: checked === 'mixed' });
      const { container } = show(() => checkMark(checked).style(checkboxLook.fontSize('14px')));
      expect(lookOf(container.querySelector('span'))).to.eql(lookOf(byRole('checkbox')));
    });
  }
});

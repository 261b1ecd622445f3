import { byRole, click, expect, press, show, type } from '@tansy/tools/testing';
import { DataTable, Slider, SpinEntry } from 'tansy-ui/elements';

const noisy = 4.35 * 100;

describe('a number with the noise of arithmetic', () => {
  it('is 435 in cells, filters and editors', async () => {
    let filter = '';
    const { messages, rerender } = show(() =>
      DataTable.build()
        .label('Sums')
        .rows([{ a: noisy, b: noisy, c: [noisy] }])
        .columns([
          { key: 'a', label: 'A', editor: SpinEntry.build() },
          { key: 'b', label: 'B', format: (b) => `${b} cm` },
          { key: 'c', label: 'C' },
        ])
        .filter(filter)
        .on('edit', ({ value }) => value),
    );
    const cells = () => [...byRole('grid').querySelectorAll('[role=gridcell]')];
    expect(cells().map((cell) => cell.textContent)).to.eql(['435', '435 cm', '435']);
    await click(cells()[0]);
    await press('Enter');
    expect(byRole('spinbutton').value).to.equal('435');
    await press('Enter');
    filter = '999';
    rerender();
    expect([messages, cells()]).to.eql([[], []]);
  });

  it('is within its limit in a SpinEntry, and steps from what shows', async () => {
    const entry = SpinEntry.build().label('Sum').min(435).defaultValue(noisy);
    const { messages } = show(() => entry.on('change', (value) => value));
    const input = byRole('spinbutton');
    expect([input.value, input.ariaValueNow, input.ariaInvalid]).to.eql(['435', '435', null]);
    input.focus();
    await press('ArrowUp');
    expect(messages).to.eql([436]);
  });

  it('keeps every digit that a user types', async () => {
    show(() => SpinEntry.build().label('Sum'));
    byRole('spinbutton').focus();
    await type('1.000000000000001');
    await press('Enter');
    expect(byRole('spinbutton').value).to.equal('1.000000000000001');
  });

  it('is 435 on a Slider', () => {
    show(() => Slider.build().label('Sum').max(500).value(noisy));
    expect(byRole('slider').ariaValueText).to.equal('435');
  });
});

import { expect } from '@tansy/tools/testing';
import { RowHeights } from './row-heights.js';

describe('RowHeights', () => {
  it('agrees with a plain sum as rows are measured, and measured again', () => {
    const plain = Array.from({ length: 50 }, () => 30);
    const heights = new RowHeights(50, 30);
    for (let step = 0; step < 80; step++) {
      const row = (step * 37) % 50;
      heights.set(row, (plain[row] = 10 + ((step * 13) % 60)));
      let top = 0;
      for (const [index, height] of plain.entries()) {
        const found = [
          heights.offsetOf(index),
          heights.indexAt(top),
          heights.indexAt(top + height - 1),
        ];
        expect(found).to.eql([top, index, index]);
        top += height;
      }
    }
    expect([heights.indexAt(-5), heights.indexAt(1e9)]).to.eql([0, 49]);
  });
});

import { computePosition, flip, offset, shift, size } from '@floating-ui/core';
import { expect } from '@tansy/tools/testing';
import fc from 'fast-check';
import { fit } from './fit.js';

const SIDES = ['top', 'bottom', 'left', 'right'];
const placements = fc.constantFrom(...SIDES.flatMap((at) => [at, `${at}-start`, `${at}-end`]));
// Coarse steps make ties and exact fits common.
const tens = (min, max) => fc.integer({ min, max }).map((count) => count * 10);
const scenes = fc.record({
  popup: fc.record({ width: tens(1, 30), height: tens(1, 30) }),
  reference: fc.record({
    x: tens(-5, 45),
    y: tens(-5, 45),
    width: tens(0, 25),
    height: tens(0, 9),
  }),
  screen: fc.record({ x: tens(0, 3), y: tens(0, 3), width: tens(10, 50), height: tens(10, 50) }),
  gap: fc.constantFrom(0, 4, 10),
  rtl: fc.boolean(),
});

async function byFloatingUi({ popup, reference, screen, gap, rtl }, placement) {
  let room;
  const turn = { fallbackAxisSideDirection: 'end', crossAxis: 'alignment' };
  const apply = (state) => (room = { width: state.availableWidth, height: state.availableHeight });
  const middleware = [offset(gap), flip(/left|right/.test(placement) ? turn : {}), shift()];
  const platform = {
    getElementRects: () => ({ reference, floating: { x: 0, y: 0, ...popup } }),
    getClippingRect: () => screen,
    getDimensions: () => popup,
    isRTL: () => rtl,
  };
  const at = await computePosition(
    {},
    {},
    { placement, platform, middleware: [...middleware, size({ apply })] },
  );
  return { x: at.x, y: at.y, ...room, side: at.placement.split('-')[0] };
}

describe('The place of a popup', () => {
  it('is the one that Floating UI finds, with the same room', () =>
    fc.assert(
      fc.asyncProperty(scenes, placements, async (scene, placement) => {
        // As text, since 0 and -0 are the same place.
        const text = (at) => [at.side, at.x, at.y, at.width, at.height].join();
        expect(text(fit(scene, placement))).to.equal(text(await byFloatingUi(scene, placement)));
      }),
      { seed: 16, numRuns: 3000 },
    ));
});

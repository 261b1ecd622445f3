import type { Spec } from '../builders/spec.js';
import { Shape } from './shape.js';
import type { Mold } from './spot.js';

// Shorter lists do not repay the making of a shape.
const MOLD_FROM = 8;

/** The mold for a list of `count` rows. The first two in a row that share a tag give it its shape. */
export function moldFor(count: number): Mold | undefined {
  if (count < MOLD_FROM) return undefined;
  let last: Spec | undefined;
  let shape: Shape | undefined;
  return {
    clone(spec, scope, depth) {
      if (shape?.tag === spec.$tag)
        return shape.adopt(shape.node.cloneNode(true) as Element, scope, depth);
      shape ??= Shape.of(last, spec, depth);
      last = shape ? undefined : spec;
      return undefined;
    },
    end: () => shape?.end(),
  };
}

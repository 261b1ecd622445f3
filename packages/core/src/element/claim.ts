import type { Instance } from './instance.js';

let constructing: Instance | undefined;

/** Says which Instance the next Element that is constructed belongs to. */
export function offerInstance(instance: Instance | undefined): void {
  constructing = instance;
}

/** The Instance of the Element being constructed. Field initializers need it before `new` returns. */
export function claimInstance(): Instance | undefined {
  const instance = constructing;
  constructing = undefined;
  return instance;
}

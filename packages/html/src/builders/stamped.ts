import { server } from '../base/server.js';
import type { Builder } from './builder.js';
import type { Stamp } from './spec.js';

/** The builder, with a {@link Stamp} for a server to apply. In a browser it is the builder as it was. */
export function stamped<Box>(box: Box, stamp: Stamp): Box {
  if (!server) return box;
  const builder = box as Builder;
  return builder.$extend({ stamps: [...(builder.$extras?.stamps ?? []), stamp] }) as Box;
}

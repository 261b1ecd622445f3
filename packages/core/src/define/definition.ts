import type { RuntimeClass } from '../element/recipe.js';
import type { Declared } from './attributes.js';

/** What all hosts of one tag share. */
export interface Definition {
  readonly Class: RuntimeClass;
  readonly props: readonly Declared[];
  readonly events: readonly string[];
  readonly shadow: boolean;
  readonly display: string;
  readonly isControl: boolean;
  readonly isButton: boolean;
  readonly slotted: string | undefined;
  readonly text: string | undefined;
}

/** What `define` has been given, by tag. */
export const definitions: Map<string, Definition> = /* @__PURE__ */ new Map();

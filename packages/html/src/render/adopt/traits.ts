import type { Tag } from '../../builders/spec.js';
import { TEXT_ONLY } from '../../markup/terms.js';

/** What adoption asks of a tag's name, for each of thousands of elements. */
interface Traits {
  /** Whether a user can change it. */
  readonly hasState: boolean;
  readonly isTextOnly: boolean;
  /** Whether it does nothing by itself. */
  readonly mayBeStill: boolean;
}

function makeTraits({ name }: Tag): Traits {
  const hasState = /^(input|textarea|select|option|details)$/.test(name);
  const isTextOnly = TEXT_ONLY.test(name);
  const mayBeStill = !hasState && !isTextOnly && !/-|^template$/.test(name);
  return { hasState, isTextOnly, mayBeStill };
}

/** The traits of a tag, which the tag keeps. */
export function traitsOf(tag: Tag & { traits?: Traits }): Traits {
  return (tag.traits ??= makeTraits(tag));
}

// A style names the families of a part in comments, which no value or selector of a user's can open.
import { hyphenate } from '../base/hyphenate.js';

/** The class of each part in a family: `tansy-shared__field-box`. */
export function familyClass(name: string): string {
  return `tansy-shared__${hyphenate(name)}`;
}

/** What a style holds in order to join a family. */
export function joinMark(name: string): string {
  return `/*${familyClass(name)}*/`;
}

/** The classes of the families that a style's text joins. */
export function familiesIn(text: string): string[] {
  return [...new Set(text.match(/tansy-shared__[a-z-]+(?=\*\/)/g))];
}

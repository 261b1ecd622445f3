import { isContained } from '@tansy/html/internal';

const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g;
const NAME = String.raw`(?:--|-?[a-z_\x80-\uffff])[\w\x80-\uffff-]*`;
const COMPOUND = String.raw`^(?=.)(?:\*|${NAME})?(?:[.#]${NAME}|:${NAME}(?:\(\))?|\[\]|&)*$`;

/** The text without what its brackets hold. */
function outline(text: string): string {
  let depth = 0;
  const isOuter = (char: string): boolean => {
    if ('(['.includes(char)) return depth++ === 0;
    return (')]'.includes(char) ? --depth : depth) === 0;
  };
  return text.replace(STRING, '"').split('').filter(isOuter).join('');
}

/**
 * Whether text has the shape of a list of selectors for elements. A browser would not say, since the
 * `:where()` that it goes in forgives anything. What is in brackets is not checked.
 */
export function isSelector(text: string): boolean {
  if (!isContained(text)) return false;
  const spaced = outline(text).trim().replace(/\s+/g, ' ');
  const compound = new RegExp(COMPOUND, 'i');
  return spaced.split(/ ?[,>+~|] ?| /).every((piece) => compound.test(piece));
}

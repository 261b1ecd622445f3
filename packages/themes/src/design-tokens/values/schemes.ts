import type { TokenValue } from '@tansy/elements/internal';
import { isValue } from './contained.js';
import { extensionOf } from '../json.js';
import { COLOR_MARK, readValue } from './read-value.js';
import type { Resolved } from '../resolve.js';
import { writeValue } from './write-value.js';

/** The CSS as a theme spelt it, unless another tool has changed the value since. */
function spelling(text: string, spelt: unknown, type: string): string {
  const holds =
    typeof spelt === 'string' && isValue(spelt) && writeValue(spelt, type)?.css === text;
  return holds ? spelt : text;
}

/** One value from a token's two schemes. Only colours can differ; `warn` is told if more does. */
export function joinSchemes(
  type: string,
  light: Resolved,
  dark: Resolved,
  warn: () => void,
): TokenValue {
  const read = ({ value, path }: Resolved): string[] =>
    readValue(type, value, path).split(COLOR_MARK);
  const [day, night] = [read(light), read(dark)];
  const [own, other] = [extensionOf(light.node, light.path), extensionOf(dark.node, dark.path)];
  const text = spelling(day.join(''), own.css, type);
  if (type === 'color' && (day[1] !== night[1] || own.dark !== undefined)) {
    return [text, spelling(night[1]!, other.darkCss, type)];
  }
  if (day.join('') === night.join('')) return text;
  if (day.length === night.length && day.every((piece, at) => at % 2 || piece === night[at])) {
    const pair = (piece: string, at: number): string =>
      piece === night[at] ? piece : `light-dark(${piece}, ${night[at]})`;
    return day.map(pair).join('');
  }
  warn();
  return text;
}

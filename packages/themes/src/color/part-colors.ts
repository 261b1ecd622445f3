// The colours that a list of declarations comes to.
import { type Declaration, wordsOf } from './style-rules.js';

const NO_COLOR =
  /^([\d.-]|(calc|min|max|clamp)\(|var\(--tansy-(?!color|tone|custom|shadow)|(solid|dashed|dotted|double|groove|ridge|inset|outset|auto|thin|medium|thick)$)/;
const UNSEEN = /^(transparent|none|hidden|0[a-z]*|#[\da-f]{3}0|#[\da-f]{6}00)$/i;

/** The value that wins, of the properties that match. */
export function lastOf(list: readonly Declaration[], property: RegExp): string | undefined {
  return list.filter((each) => property.test(each.property)).at(-1)?.value;
}

/** The background. An image stands as it is written, since no colour can be had from it. */
export function fillIn(list: readonly Declaration[]): string | undefined {
  const image = lastOf(list, /^background(-image)?$/) ?? '';
  const fill = /(gradient|url|image-set)\(/.test(image)
    ? image
    : lastOf(list, /^background(-color)?$/);
  return fill === 'none' ? 'transparent' : fill;
}

/** The colours that can be seen in a border or an outline, or nothing if the part sets none. */
export function edgeIn(list: readonly Declaration[], name: string): string[] | undefined {
  const own = new RegExp(
    `^${name}(-(top|right|bottom|left|(block|inline)(-start|-end)?))?(-color)?$`,
  );
  const sides = new Map<string, string[]>();
  for (const { property, value } of list) {
    const [found, side = ''] = own.exec(property) ?? [];
    if (!found) continue;
    if (!side) sides.clear();
    const words = wordsOf(value);
    const colors = words.filter((word) => !NO_COLOR.test(word));
    const isGone = !property.endsWith('color') && words.some((word) => UNSEEN.test(word));
    sides.set(side, isGone ? [] : colors.length ? colors : ['currentColor']);
  }
  return sides.size ? [...sides.values()].flat().filter((text) => !UNSEEN.test(text)) : undefined;
}

/** The colours that mark the focus. A shadow or a border may take the outline's place. */
export function ringIn(list: readonly Declaration[]): string[] | undefined {
  const outline = edgeIn(list, 'outline');
  if (!outline) return undefined;
  const shadow = wordsOf(lastOf(list, /^box-shadow$/) ?? '').filter(
    (word) => !NO_COLOR.test(word) && !UNSEEN.test(word),
  );
  const all = [...outline, ...shadow, ...(edgeIn(list, 'border') ?? [])];
  return all.length ? all : ['transparent'];
}

import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import { Mark } from './compile.js';
import { Frames } from './css.js';
import { textOf } from './style-text.js';
import { hash } from './hash.js';
import type { Keyframes, Style } from './types.js';

/** The steps of an animation: `from`, `to` or percentages, several of them joined by commas. */
export type Steps = { readonly [Step in `${string}${'from' | 'to' | '%'}`]?: Style };

/**
 * An animation for `.animation()` or `.animationName()`. Its name comes from its content, so it clashes
 * with no other, and it is in the page for as long as a style that uses it is.
 */
export function keyframes(frames: Steps): Keyframes {
  let body = '';
  for (const [step, style] of Object.entries(frames)) {
    if (!step.split(',').every((each) => /^\s*(from|to|[\d.]+%)\s*$/.test(each))) {
      throw fault(
        `keyframes: ${show(step)} is no step.`,
        advice('Use from, to or one such as "50%".'),
      );
    }
    const text = style ? textOf(style) : '';
    if (Object.values(Mark).some((mark) => text.includes(mark))) {
      throw fault(
        `keyframes: the step ${show(step)} has a value per breakpoint, or an animation.`,
        advice('Give plain values.'),
      );
    }
    body += `${step}{${text}}`;
  }
  const name = `tansy-${hash(body)}`;
  return new Frames(name, `${Mark.keyframes}@keyframes ${name}{${body}}${Mark.keyframes}`);
}

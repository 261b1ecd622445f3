import { show } from '../base/show.js';
import { warn } from './warn.js';

/** A value or a selector was left out. */
export function warnOfEscape(what: string, text: string): void {
  warn(
    `The ${what} ${show(text)} was left out: it would reach outside its place in the style. ` +
      'Close its quotes and brackets, and wrap free text in quoted() or url().',
  );
}

const namesFrames = (value: unknown): boolean =>
  typeof value === 'string' && /(^|[\s,])tansy-[a-z\d]{8,}($|[\s,])/.test(value);

/** Warns of keyframes that a template literal has turned into their name. */
export function checkFrames(property: string, value: string, pieces: readonly unknown[]): void {
  if (!property.startsWith('animation') || !pieces.some(namesFrames)) return;
  warn(
    `The ${property} value ${show(value)} has keyframes as text, which does not bring their ` +
      "rule. Give them as an argument of their own: .animation(pulse, '2s').",
  );
}

/** A breakpoint is unknown. */
export function warnOfBreakpoint(at: string, breakpoints: object): void {
  const known = Object.keys(breakpoints).join(', ');
  warn(`There is no breakpoint ${show(at)}, so what is for it never shows. There are: ${known}.`);
}

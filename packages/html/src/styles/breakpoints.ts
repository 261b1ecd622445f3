import { warnOfBreakpoint } from '#dev/html';

/** The names of the page's breakpoints. An app that has its own adds them to this interface. */
export interface Breakpoints {
  xs: true;
  sm: true;
  md: true;
  lg: true;
  xl: true;
}

/** The name of a breakpoint, which stands for the widths from it up to the next. */
export type Breakpoint = keyof Breakpoints;

/** Which widths around a breakpoint are meant. */
export type Span = 'only' | 'onlyAndAbove' | 'onlyAndBelow' | 'except';

/** Where each breakpoint starts, in pixels, narrowest first. */
export let breakpoints: Readonly<Record<string, number>> = {
  xs: 0,
  sm: 600,
  md: 960,
  lg: 1280,
  xl: 1920,
};

/** Replaces the page's breakpoints. Throws unless they start at 0 and rise. */
export function replaceBreakpoints(given: Readonly<Record<string, number>>): void {
  const entries = Object.entries(given ?? {});
  const fits = ([name, width]: [string, number], index: number): boolean =>
    /^[a-z][\w-]*$/i.test(name) &&
    (index ? Number.isFinite(width) && width > entries[index - 1]![1] : width === 0);
  if (!entries.length || !entries.every(fits)) {
    throw new RangeError(
      `The breakpoints ${JSON.stringify(given)} cannot be used. Give names that start with a ` +
        'letter, and widths in pixels that start at 0 and rise: { phone: 0, desktop: 900 }.',
    );
  }
  breakpoints = { ...given };
}

/** The media query for a span around a breakpoint, which is given by its name or its index. */
export function queryFor(span: Span, at: string): string {
  const widths = Object.values(breakpoints);
  const index = /^\d/.test(at) ? Number(at) : Object.keys(breakpoints).indexOf(at);
  const [from, to] = [widths[index], widths[index + 1]];
  if (from === undefined) {
    warnOfBreakpoint(at, breakpoints);
    return 'not all';
  }
  const lower = span === 'onlyAndBelow' ? 0 : from;
  const upper = span === 'onlyAndAbove' || !to ? '' : ` < ${to}px`;
  return `${span === 'except' ? 'not ' : ''}(${lower}px <= width${upper})`;
}

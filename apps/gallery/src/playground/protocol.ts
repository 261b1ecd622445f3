import type { Scheme } from 'tansy-ui/themes';

/** The name of the edited code, in a program and in stack traces. */
export const ENTRY = 'edited-code';

/** The global function by which running code lets the frame stop it. */
export const TICK = '__tansyTick';

/** CommonJS modules by name: the edited code, and the examples that it imports. */
export type Program = Record<string, string>;

/** The gallery's settings, which the frame follows. */
export interface Look {
  theme: string;
  scheme: Scheme;
  rightToLeft: boolean;
}

/** What the gallery tells the frame. */
export type Command = { look: Look } | { program: Program };

/** Something wrong with the code, and its line where that is known. */
export interface Problem {
  message: string;
  line?: number | undefined;
  /** Whether the code would not end, and was stopped. */
  stopped?: boolean;
}

/** What the frame tells the gallery. */
export type Report = 'started' | Problem;

const MESSAGE_LIMIT = 1000;

/** The report in a message, if any. Typed code can send anything, so only text, a number and a flag pass. */
export function readReport(data: unknown): Report | undefined {
  if (data === 'started') return data;
  const { message, line, stopped } = Object(data) as Record<string, unknown>;
  if (typeof message !== 'string') return undefined;
  const known = typeof line === 'number' && Number.isInteger(line) && line > 0;
  return {
    message: message.slice(0, MESSAGE_LIMIT),
    line: known ? line : undefined,
    stopped: stopped === true,
  };
}

import type { Host } from '../scope.js';

/** Something that a server sent, and that the browser's render did not want. */
export interface Difference {
  /** Whose view it is in. */
  readonly host: Host;
  /** The element that has it, or that it is in. */
  readonly at: Node;
  /** The name of an attribute, if it is one. */
  readonly name?: string;
  /** Text, a node, or with null nothing. */
  readonly sent: string | Node | null;
  readonly wanted: string | Node | null;
  /** What the page has by now, which a later render may have made the server's again. */
  readonly now?: () => string | null;
}

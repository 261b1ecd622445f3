// What a server's tags and their Bridges agree on. The code that adopts them comes with `hydrateTags`.
import type { Job } from '@tansy/html/internal';
import { checkHydrated } from '#dev/core';
import type { Instance } from '../element/instance.js';

/** The attribute of a host that a server has filled in. It holds a version, an id and a fragment's state. */
export const SERVED = 'data-tansy-tag';
/** The version of that attribute, and of the markup inside. */
export const TAG_VERSION = '1';
/** The attribute of a server's styles for tags, and of the element before a tag's markup. A minifier would drop a comment. */
export const SERVED_MARK = 'data-tansy-tags';

/** The first render of a host, on a server's markup. */
export interface Takeover {
  /** The comment before that markup. */
  readonly start: Node;
  /** Constructs the Element, whose props the page has `given`. */
  construct(instance: Instance, given: object): Instance;
  show(element: unknown): void;
}

/** Gets a host ready to start. Gives `false` if it has to wait, and then runs `job` later. */
export type Opener = (
  host: HTMLElement,
  inside: HTMLElement | ShadowRoot,
  job: Job,
) => Takeover | false | undefined;

/** The Bridges that wait for `hydrateTags`, and what that has left for later ones. */
export const served: { readonly waiting: Set<Job>; open?: Opener | undefined } = {
  waiting: /* @__PURE__ */ new Set(),
};

/** How a host starts: on a server's markup, afresh (`undefined`), or not yet (`false`). */
export const takeOver: Opener = (host, inside, job) => {
  if (!host.hasAttribute(SERVED)) return undefined;
  if (served.open) return served.open(host, inside, job);
  served.waiting.add(job);
  checkHydrated(served);
  return false;
};

import type { Address } from '../router/address.js';
import type { Browser } from '../router/browser.js';
import type { PageFacts, RequestRouting } from '../router/request.js';

const nothing = (): void => {};

/** Stands in for the browser's address. Going anywhere else is a redirect. */
export class Routing implements RequestRouting {
  /** Where the app has gone. */
  redirect: string | undefined;
  /** The path and the query, once a router has read them. */
  read: string | undefined;
  readonly #routers = new Set<() => PageFacts>();

  /** `url` is whole, or begins with a slash. */
  constructor(readonly url: string) {}

  connect(address: Address, describe: () => PageFacts): Browser {
    // Joined, not resolved, so that a path such as `//a` names no host.
    const asked = new URL(this.url.startsWith('/') ? `http://localhost${this.url}` : this.url);
    const isHash = address.href('') === '#';
    asked.hash = '';
    this.read = asked.pathname + asked.search;
    this.#routers.add(describe);
    const first = isHash ? '/' : (address.read(asked) ?? asked.href);
    let url = first;
    return {
      read: () => url,
      write: (next) => {
        url = next;
        // A browser never sends what follows a `#`, so a redirect there would come back for ever.
        const isElsewhere = !isHash && next.split('#')[0] !== first;
        // With two slashes, a path would name another site.
        this.redirect = isElsewhere ? address.href(next).replace(/^\/(?=[/\\])/, '/./') : undefined;
      },
      undo: nothing,
      loaded: nothing,
      reloading: nothing,
      stop: () => void this.#routers.delete(describe),
    };
  }

  /** What the app's routers say of the page. The newest has the last word. */
  facts(): PageFacts {
    let facts: PageFacts = { title: undefined, status: undefined };
    for (const describe of this.#routers) {
      const { title = facts.title, status = facts.status } = describe();
      facts = { title, status };
    }
    return facts;
  }
}

import type { Address } from './address.js';
import type { Browser } from './browser.js';

/** What a router says of the page that shows. */
export interface PageFacts {
  readonly title: string | undefined;
  readonly status: number | undefined;
}

/** What a router finds in place of a browser, on a server. */
export interface RequestRouting {
  connect(address: Address, describe: () => PageFacts): Browser;
}

/** The key of a request's {@link RequestRouting}. */
export const REQUEST_ROUTING = {};

// Each check stands where the feature is used, so a test that does without it, or mocks it, still runs.
import { warn } from './warn.js';

const lacking = (feature: string): string =>
  `This DOM lacks ${feature}. In jsdom or happy-dom, put import 'tansy-ui/testing/dom' in a set-up file that runs once the DOM is there.`;

/** Throws unless `owner`, which is part of the DOM, has the member `name`. */
export function checkDom(owner: object, name: string): void {
  if (!Reflect.get(owner, name)) throw new TypeError(lacking(name));
}

/** Checks the element of an overlay that is about to show. */
export function checkLayer(element: HTMLElement): void {
  checkDom(element, element.localName === 'dialog' ? 'showModal' : 'showPopover');
}

/** Checks a root that styles are going to. happy-dom renders, but then hides and focuses the wrong things. */
export function checkStyleRoot(root: Document | ShadowRoot): void {
  checkDom(root, 'adoptedStyleSheets');
  if (!('showPopover' in HTMLElement.prototype)) warn(lacking('popovers and modal dialogs'));
}

// `import 'tansy-ui/testing/dom'` gives jsdom and happy-dom what Tansy needs of a browser.
import { fillAnimations } from './animations.js';
import { fillDataTransfer } from './data-transfer.js';
import { fillDialog } from './dialog.js';
import { fillEvents } from './events.js';
import { fillForms } from './forms.js';
import { fillLayout } from './layout.js';
import { fillMatchMedia } from './match-media.js';
import type { View } from './patch.js';
import { fillPopover } from './popover.js';
import { fillSelectors } from './selectors.js';
import { fillStyleSheets } from './style-sheets.js';
import { fillVisibility } from './visibility.js';

const FILLED = Symbol.for('tansy.testing.dom');

/** A browser's DOM is native code. Unlike the user agent, that is nothing that a test would set. */
function isSimulated(view: View): boolean {
  const native = Object.getOwnPropertyDescriptor(view.Node.prototype, 'nodeType');
  return !/\[native code\]/.test(String(Reflect.get(native ?? {}, 'get')));
}

const view = globalThis.document?.defaultView;
if (view && isSimulated(view) && !(FILLED in view.document)) {
  Object.defineProperty(view.document, FILLED, { value: true });
  fillEvents(view);
  fillStyleSheets(view);
  fillMatchMedia(view);
  fillLayout(view);
  fillAnimations(view);
  fillSelectors(view);
  fillPopover(view);
  fillDialog(view);
  fillVisibility(view);
  fillForms(view);
  fillDataTransfer(view);
}

import { lastInput } from './last-input.js';
import { ancestorsOf, fill, stateOf, type View, viewOf, works, wrap } from './patch.js';
import { translate } from './selectors.js';
import { Mark, topLayerOf } from './top-layer.js';

const FOCUSABLE =
  'a[href], button, input:not([type=hidden]), select, textarea, summary, [tabindex], [contenteditable]';

const memoryOf = (dialog: Element): { opener?: HTMLElement | null; value?: string } =>
  stateOf(dialog, 'dialog', () => ({}));

function focusedIn(page: Document): HTMLElement | null {
  let focused = page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

function controlsIn(dialog: Element): HTMLElement[] {
  return [...dialog.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (each) => !each.matches(':disabled') && !each.closest('[inert]') && each.checkVisibility(),
  );
}

const isTabStop = (control: Element): boolean => control.getAttribute('tabindex') !== '-1';

/** Focuses what asks for it, or else the first control that Tab would reach, or else the dialog. */
function focusInside(dialog: HTMLDialogElement): void {
  const controls = controlsIn(dialog);
  const first =
    [dialog, ...controls].find((each) => each.hasAttribute('autofocus')) ??
    controls.find(isTabStop);
  if (first && first !== dialog) return first.focus();
  // jsdom focuses a dialog only while it has a tabindex.
  const lent = !dialog.hasAttribute('tabindex');
  if (lent) dialog.tabIndex = -1;
  dialog.focus();
  if (lent) dialog.removeAttribute('tabindex');
}

function requestClose(dialog: HTMLDialogElement, value?: string): void {
  const event = new (viewOf(dialog).Event)('cancel', { cancelable: true });
  if (dialog.open && dialog.dispatchEvent(event)) dialog.close(value);
}

function showModal(dialog: HTMLDialogElement, open: () => unknown): void {
  const layer = topLayerOf(dialog);
  if (layer.has(dialog, Mark.modal)) return;
  if (dialog.open || !dialog.isConnected) {
    const cause = dialog.open ? 'is already open, and not as a modal' : 'is not in a document';
    throw new (viewOf(dialog).DOMException)(`The dialog ${cause}.`, 'InvalidStateError');
  }
  memoryOf(dialog).opener = focusedIn(dialog.ownerDocument);
  open();
  layer.add({ element: dialog, mark: Mark.modal, onEscape: () => requestClose(dialog) });
  focusInside(dialog);
}

function close(dialog: HTMLDialogElement, shut: (value?: string) => unknown, value?: string): void {
  const wasModal = topLayerOf(dialog).has(dialog, Mark.modal);
  topLayerOf(dialog).remove(dialog);
  shut(value);
  if (wasModal) memoryOf(dialog).opener?.focus();
}

function isInert(element: Element): boolean {
  const { modal } = element.isConnected ? topLayerOf(element) : {};
  // A modal escapes an `inert` around it.
  const edge = ancestorsOf(element).find((each) => each === modal || each.hasAttribute('inert'));
  return edge !== modal;
}

/** user-event's Tab knows nothing of modals. Where it would leave one, it comes round to the other end. */
function keepTabInside(page: Document): void {
  const { type, key, shiftKey } = lastInput(page) ?? {};
  const { modal } = topLayerOf(page);
  if (modal && type === 'keydown' && key === 'Tab')
    controlsIn(modal)
      .filter(isTabStop)
      .at(shiftKey ? -1 : 0)
      ?.focus();
}

/** Modal dialogs: the focus goes in, cannot leave and returns, and Escape asks them to close. */
export function fillDialog(view: View): void {
  const { prototype } = view.HTMLDialogElement;
  const isModal = (dialog: HTMLDialogElement): boolean => {
    dialog.showModal();
    const modal = dialog.matches(':modal');
    dialog.close();
    return modal;
  };
  const isFilled = Symbol.for('tansy.testing.modals') in prototype;
  if (isFilled || works(view, '<dialog></dialog>', isModal)) return;
  stateOf(prototype, 'modals', () => true);
  fill(prototype, {
    get returnValue() {
      return memoryOf(this as Element).value ?? '';
    },
    set returnValue(value: string) {
      memoryOf(this as Element).value = value;
    },
    show() {
      this.open = true;
    },
    showModal() {
      this.open = true;
    },
    close(value?: string) {
      if (!this.open) return;
      this.open = false;
      if (value !== undefined) this.returnValue = value;
      void Promise.resolve().then(() => this.dispatchEvent(new (viewOf(this).Event)('close')));
    },
    requestClose(value?: string) {
      requestClose(this, value);
    },
  });
  wrap(prototype, 'showModal', showModal);
  wrap(prototype, 'close', close);
  translate(view, ':modal', `[${Mark.modal}]`);
  wrap(view.HTMLElement.prototype, 'focus', (element, focus, options?: FocusOptions) => {
    if (!isInert(element)) focus(options);
    else keepTabInside(element.ownerDocument);
  });
}

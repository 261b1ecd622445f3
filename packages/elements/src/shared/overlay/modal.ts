import { warnOfHiddenDialog } from '#dev/elements';
import { focusInside } from '../focus/first-focus.js';
import { ancestorsOf, focusedElement } from '../focus/focus.js';
import { keepFocusIn } from '../focus/keep-focus.js';
import { dismissTop, openLayer } from './stack.js';

/** The pixels of a control that must show for it to count as in sight. */
const LINE = 16;
/** The milliseconds between looks at a hidden place, whose return sends no event. */
const RECHECK = 100;

/** What a Dialog's `close` event carries. */
export interface DialogClose {
  /** What the user did: pressed Escape, the backdrop or the close button, or sent a `method=dialog` form. */
  reason: 'escape' | 'backdrop' | 'button' | 'form';
  /** The `value` of the button that sent the form. For any other reason it is empty. */
  value: string;
}

interface ModalOptions {
  /** The part that scrolls. */
  readonly body: HTMLElement;
  /** The user asked for it to close. */
  readonly request: (reason: DialogClose['reason'], value?: string) => void;
  /** It has left the screen unasked: by a script's `close()`, or by the browser's doing. */
  readonly lost: (byScript: boolean) => void;
}

function dialogAround(node: Element): Element | undefined {
  return ancestorsOf(node).find((each) => each.localName === 'dialog');
}

/** The answer in a submit event, if it is one that would close `dialog`. */
function answerOf(dialog: HTMLDialogElement, event: SubmitEvent): string | undefined {
  const form = event.target as HTMLFormElement;
  // `form.method` would be the field of that name, if there is one.
  const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  const closes = method?.toLowerCase() === 'dialog' && dialogAround(form) === dialog;
  if (!closes || event.defaultPrevented) return undefined;
  return event.submitter?.getAttribute('value') ?? '';
}

/** Focuses the first control, unless a long text comes before it, which is then read from its start. */
function placeFocus(dialog: HTMLDialogElement, body: HTMLElement): void {
  // The browser misses what slots show, and takes a body that scrolls for the first control.
  if (dialog.querySelector('slot') || focusedElement(body) === body) focusInside(dialog);
  if (body.scrollHeight <= body.clientHeight) return;
  body.tabIndex = 0;
  body.dataset.long = '';
  const focused = focusedElement(body);
  if (focused?.autofocus) return focused.scrollIntoView({ block: 'nearest' });
  body.scrollTop = 0;
  const inSight =
    ancestorsOf(focused).includes(body) &&
    focused!.getBoundingClientRect().top < body.getBoundingClientRect().bottom - LINE;
  if (!inSight) body.focus();
}

/** Whether a dialog is written in content that is not drawn, where not even the top layer shows it. */
function isInHidden(dialog: HTMLDialogElement): boolean {
  const box = ancestorsOf(dialog)
    .slice(1)
    .find((node) => getComputedStyle(node).display !== 'contents');
  if (!box) return false;
  const folds = getComputedStyle(box).getPropertyValue('content-visibility') === 'hidden';
  return folds || box.matches('details:not([open])') || !box.checkVisibility();
}

/**
 * Shows a `<dialog>` as a modal layer, and turns each native way of closing it into a request, which
 * its owner may refuse. Returns the function that closes it.
 */
export function showModal(dialog: HTMLDialogElement, options: ModalOptions): () => void {
  let close: () => void;
  // An unseen modal would still block the page, so it waits until its place shows.
  const attempt = (waited = false): void => {
    if (!dialog.isConnected) return;
    const isHidden = isInHidden(dialog);
    // A server's markup has it open, but not as a modal.
    dialog.removeAttribute('open');
    if (!isHidden) return void (close = present(dialog, options, attempt));
    if (waited) warnOfHiddenDialog(dialog);
    const timer = setTimeout(attempt, waited ? RECHECK : 0, true);
    close = () => clearTimeout(timer);
  };
  attempt();
  return () => close?.();
}

function present(
  dialog: HTMLDialogElement,
  { body, request, lost }: ModalOptions,
  onHidden: () => void,
): () => void {
  const closeLayer = openLayer({
    element: dialog,
    modal: true,
    show: () => dialog.showModal(),
    hide: () => dialog.close(),
    dismiss: (how) => request(how === 'outside' ? 'backdrop' : how),
  });
  const listening = new AbortController();
  const { signal } = listening;
  placeFocus(dialog, body);
  const release = keepFocusIn(dialog);
  // Other code can hide the app, or take it out of the page, and the lock must not outlive that.
  const removal = new IntersectionObserver(() => {
    if (dialog.isConnected && !isInHidden(dialog)) return;
    close();
    onHidden();
  });
  const close = (): void => {
    listening.abort();
    removal.disconnect();
    release();
    closeLayer();
  };
  let forced = false;
  let submit: SubmitEvent | undefined;

  const onCancel = (event: Event): void => {
    // A file input's `cancel` bubbles.
    if (event.target !== dialog) return;
    event.preventDefault();
    forced = !event.cancelable;
    dismissTop(dialog);
  };
  const onSubmit = (event: SubmitEvent): void => {
    const answer = answerOf(dialog, event);
    if (answer === undefined) return;
    event.preventDefault();
    request('form', answer);
  };
  const onClose = (event: Event): void => {
    // The event comes late, and can be about an earlier opening.
    if (event.target !== dialog || dialog.open) return;
    // A handler that stops a submit event on its way up lets the form close the dialog natively.
    const answer = submit && answerOf(dialog, submit);
    close();
    if (answer === undefined) lost(!forced);
    else request('form', answer);
  };
  dialog.addEventListener('cancel', onCancel, { signal });
  dialog.addEventListener('submit', (event) => (submit = event), { signal, capture: true });
  dialog.addEventListener('submit', onSubmit, { signal });
  dialog.addEventListener('close', onClose, { signal });
  removal.observe(dialog);
  return close;
}

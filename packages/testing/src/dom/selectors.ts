import { lastInput } from './last-input.js';
import { stateOf, type View, works, wrap } from './patch.js';
import { Mark, settleTopLayer } from './top-layer.js';

// Strings and escapes come first, so that what only looks like a pseudo-class is passed over.
const PSEUDO_CLASS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.|::?[\w-]+/g;
const TYPED = ':is(input, textarea):not([type=checkbox]):not([type=radio]):not([type=range])';
const QUERIES = ['matches', 'closest', 'querySelector', 'querySelectorAll'] as const;

type Reading = string | ((page: Document) => string);

/** Has every query read the pseudo-class `name` as `selector`. */
export function translate(view: View, name: string, selector: Reading): void {
  const table = stateOf(view.Element.prototype, 'selectors', () => {
    const known = new Map<string, Reading>();
    const query = (node: Node, original: (text: string) => unknown, text: string): unknown => {
      const read = String(text).replace(PSEUDO_CLASS, (found) => {
        const reading = known.get(found) ?? found;
        return typeof reading === 'string'
          ? reading
          : reading(node.ownerDocument ?? (node as Document));
      });
      if (read !== text) settleTopLayer(node);
      return original(read);
    };
    const { document } = view;
    for (const sample of [document, document.documentElement, document.createDocumentFragment()]) {
      for (const method of QUERIES) {
        let owner = sample as Element | null;
        while (owner && !Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
        if (owner) wrap(owner, method, query);
      }
    }
    return known;
  });
  table.set(name, selector);
}

/** Whether a button that takes the focus shows it after a key, and not after a press, time after time. */
function tellsKeysFromPresses(view: View, button: HTMLElement): boolean {
  const [press, key] = [
    () => new view.MouseEvent('mousedown', { bubbles: true }),
    () => new view.KeyboardEvent('keydown', { key: 'Tab', bubbles: true }),
  ];
  return [key, press, key].every((make) => {
    button.blur();
    button.parentElement!.dispatchEvent(make());
    button.focus();
    return button.matches(':focus-visible') === (make === key);
  });
}

const focusVisible = (page: Document): string =>
  lastInput(page)?.type?.startsWith('key') === false ? `:focus${TYPED}` : ':focus';

/** The pseudo-classes that Tansy asks about, and that the selector engine gets wrong. */
export function fillSelectors(view: View): void {
  if (!('showPopover' in (view.HTMLElement.prototype as object))) {
    translate(view, ':popover-open', `[${Mark.popover}]`);
    // Not tried first: one engine answers it only after it has overflowed the stack.
    translate(view, ':open', '[open]');
  }
  if (!works(view, '<button></button>', (button) => tellsKeysFromPresses(view, button)))
    translate(view, ':focus-visible', focusVisible);
  lastInput(view.document);
  const focusesWithin = (box: HTMLElement): boolean => {
    box.querySelector('input')!.focus();
    return box.matches(':focus-within');
  };
  if (!works(view, '<p><input></p>', focusesWithin))
    translate(view, ':focus-within', ':is(:focus, :has(:focus))');
  if (!works(view, '<textarea></textarea>', (area) => area.matches(':read-write')))
    translate(view, ':read-write', ':is(input, textarea):not([readonly]):not([disabled])');
}

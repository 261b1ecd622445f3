/** What is used here of the browser's `EditContext`. */
interface TextContext extends EventTarget {
  readonly text: string;
  updateText(start: number, end: number, text: string): void;
  updateSelection(start: number, end: number): void;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
}
type Host = HTMLElement & { editContext?: TextContext | null };
type TextInput = HTMLInputElement | HTMLTextAreaElement;

/** Whether a control takes typed text. */
export const takesText = (control: Element | undefined): control is TextInput =>
  !!control?.matches(':is(input, textarea):read-write');

/** Whether a key writes something, alone or as the start of an accent or a composition. */
export function isTyping(event: KeyboardEvent): boolean {
  const { key, ctrlKey, altKey, metaKey } = event;
  if (key === 'Dead' || key === 'Process' || event.keyCode === 229) return true;
  if (metaKey || !/^\S$/u.test(key)) return false;
  // AltGr, which Windows reports as Control with Alt, and a Mac's Option give no plain letter.
  return altKey ? !/[a-z\d]/i.test(key) : !ctrlKey;
}

/** Whether an input method writes to a cell itself, through {@link listenForComposition}. */
export const hearsComposition = (cell: Host): boolean => !!cell.editContext;

/** Moves the focus from a cell to its control. */
export function enter(cell: Host, control: HTMLElement): void {
  // Only while the cell has the focus: during its `blur`, Chromium would go on sending all text there.
  if (cell.editContext && cell.matches(':focus')) cell.editContext = null;
  control.focus();
}

/** What a composition in a cell needs of the table. */
interface CompositionHost {
  /** Opens the cell's editor without focusing it, and returns its control. */
  open(): HTMLElement | undefined;
  /** The user gave up the composition. */
  cancel(): void;
  /** The focus left the cell before the editor had it. */
  leave(): void;
}

/**
 * Lets an input method start in a cell, until `signal` aborts. A browser turns it off where
 * nothing can be written, and breaks a composition whose focus moves. So the cell keeps the focus
 * while the editor mirrors the text, and hands over at the end.
 */
export function listenForComposition(cell: Host, host: CompositionHost, signal: AbortSignal): void {
  const { EditContext } = globalThis as { EditContext?: new () => TextContext };
  // On a touch screen it would bring up the keyboard at each tap.
  if (!EditContext || matchMedia('(pointer: coarse)').matches) return;
  const context = (cell.editContext = new EditContext());
  let control: HTMLElement | undefined;
  let composing = false;
  /** Ends the mirroring, and returns the control if it was given any text. */
  const release = (): HTMLElement | undefined => {
    const written = context.text ? control : undefined;
    if (control && !written) host.cancel();
    control = undefined;
    context.updateText(0, context.text.length, '');
    context.updateSelection(0, 0);
    cell.removeEventListener('keydown', handOver);
    cell.removeEventListener('blur', leave);
    return written;
  };
  const handOver = (): void => {
    const written = !composing && release();
    if (written) enter(cell, written);
  };
  const leave = ({ relatedTarget }: FocusEvent): void => {
    const written = release();
    if (!written || cell.contains(relatedTarget as Node | null)) return;
    written.dispatchEvent(new Event('change', { bubbles: true }));
    host.leave();
  };
  // A context that has listeners is never collected, and nor is its cell.
  const on = (type: string, listener: () => void): void =>
    context.addEventListener(type, listener, { signal });
  signal.addEventListener('abort', () => (cell.editContext = null));
  on('compositionstart', () => (composing = true));
  on('textupdate', () => {
    control ??= host.open();
    cell.addEventListener('keydown', handOver);
    cell.addEventListener('blur', leave);
    context.updateControlBounds(cell.getBoundingClientRect());
    context.updateSelectionBounds(cell.getBoundingClientRect());
    if (takesText(control)) {
      control.value = context.text;
      control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    }
    // Text also comes with no composition, as from a list of emoji.
    handOver();
  });
  on('compositionend', () => {
    composing = false;
    // In Korean, the key that ends one syllable starts the next.
    setTimeout(handOver);
  });
}

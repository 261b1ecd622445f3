import type { Stamp } from '@tansy/html/internal';

const CONTROL = 'input:not([type=hidden]), textarea, select, button, [role], [contenteditable]';

/** Lists the attributes that a server gave a control, which are not its author's. */
const SERVED = 'data-served-aria';

/** What a Field says about its control. */
export interface Joint {
  readonly id: string;
  readonly label: HTMLLabelElement;
  readonly notes: readonly Element[];
  readonly invalid: boolean;
  readonly required: boolean;
}

/** The first control in `box`, or in what its slots show. */
export function controlIn(box: Element): HTMLElement | undefined {
  const slotted = [...box.querySelectorAll('slot')].flatMap((slot) =>
    slot.assignedElements({ flatten: true }),
  );
  const found = [box, ...slotted].map((each) =>
    each !== box && each.matches(CONTROL) ? each : each.querySelector(CONTROL),
  );
  return (found.find(Boolean) ?? undefined) as HTMLElement | undefined;
}

/** Does on a server what {@link joinControl} does in a browser. `label` and `notes` are ids. */
export function joinStamp({
  id,
  label,
  notes,
  invalid,
  required,
}: Omit<Joint, 'label' | 'notes'> & { label: string; notes: string }): Stamp {
  return (tag, attribute) => {
    const isNative = /^(input|textarea|select|button)$/.test(tag) && attribute('type') !== 'hidden';
    if (!isNative && (attribute('role') ?? attribute('contenteditable')) === undefined)
      return undefined;
    const added = Object.entries({
      id,
      // The label has been written, so it cannot name an id of the control's own.
      'aria-labelledby': isNative && (attribute('id') ?? id) === id ? '' : label,
      'aria-describedby': notes,
      'aria-invalid': invalid ? 'true' : '',
      'aria-required': required ? 'true' : '',
    }).filter(([name, value]) => value && attribute(name) === undefined);
    return { ...Object.fromEntries(added), [SERVED]: added.map(([name]) => name).join(' ') };
  };
}

/** Joins a control that someone else made to a label and its notes. Returns what undoes that. */
export function joinControl(
  control: HTMLElement,
  { id, label, notes, invalid, required }: Joint,
): () => void {
  for (const name of control.getAttribute(SERVED)?.split(' ') ?? []) control.removeAttribute(name);
  control.removeAttribute(SERVED);
  const undos: (() => void)[] = [];
  const set = (name: string, value: string): void => {
    const old = control.getAttribute(name);
    if (!value || value === old) return;
    control.setAttribute(name, value);
    undos.push(() => {
      if (control.getAttribute(name) !== value) return;
      if (old === null) control.removeAttribute(name);
      else control.setAttribute(name, old);
    });
  };
  if (control.getRootNode() === label.getRootNode()) {
    set('id', control.id || id);
    label.htmlFor = control.id;
    if (!('labels' in control)) set('aria-labelledby', label.id);
    const ids = [...notes.map((note) => note.id), control.getAttribute('aria-describedby')];
    set('aria-describedby', ids.filter(Boolean).join(' '));
  } else {
    // An id does not reach out of a shadow root.
    set('aria-label', label.textContent);
    set('aria-description', notes.map((note) => note.textContent).join(' '));
  }
  set('aria-invalid', invalid ? 'true' : '');
  set('aria-required', required ? 'true' : '');
  return () => undos.forEach((undo) => undo());
}

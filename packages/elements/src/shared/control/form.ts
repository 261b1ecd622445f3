import { flush } from '@tansy/html/internal';

/** What a control does when its form acts. */
export interface FormHooks {
  /** The form is being reset, and no listener has cancelled that. */
  reset(): void;
  /**
   * The form is being submitted, and the page's handlers have yet to run: commit any draft. If that
   * takes time, give a promise of whether it was done. The form waits for it.
   */
  submit?(): Promise<boolean> | void;
}

/** For a control whose form reads other inputs than those edited, what updates them between renders. */
export const carriers = new WeakMap<object, () => void>();

const joined = new WeakMap<Element, FormHooks>();

function controlsOf(target: EventTarget | null): HTMLInputElement[] {
  // `form.elements` is hidden by a control named "elements".
  const all = ((target as Element).getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
    'input, textarea, select',
  );
  return [...all].filter((control) => joined.has(control) && control.form === target);
}

function onReset(event: Event): void {
  const root = event.currentTarget!;
  const finish = (last?: Event): void => {
    if (last && last !== event) return;
    clearTimeout(timer);
    root.removeEventListener('reset', finish);
    if (event.defaultPrevented) return;
    for (const control of controls) joined.get(control)?.reset();
  };
  const controls = controlsOf(event.target);
  // Any listener may cancel it, so this one goes last. The timer is for an event that is stopped.
  const timer = setTimeout(() => finish());
  root.addEventListener('reset', finish);
}

function enabledControlsOf(form: EventTarget | null): HTMLInputElement[] {
  return controlsOf(form).filter((control) => !control.matches(':disabled'));
}

/** Has each enabled control of a form commit its draft. If any must wait, promises whether all did. */
export function commitDrafts(form: EventTarget | null): Promise<boolean> | undefined {
  const waits = enabledControlsOf(form).flatMap((control) => joined.get(control)?.submit?.() ?? []);
  return waits.length ? Promise.all(waits).then((done) => done.every(Boolean)) : undefined;
}

/** The last submit of each form that is waiting for a draft. */
const held = new WeakMap<EventTarget, Event>();

async function submitAfter(committed: Promise<boolean>, event: SubmitEvent): Promise<void> {
  const form = event.target as HTMLFormElement;
  const submitter = event.submitter as HTMLButtonElement | null;
  event.preventDefault();
  event.stopImmediatePropagation();
  held.set(form, event);
  if (!(await committed) || held.get(form) !== event) return;
  flush();
  // A control named "requestSubmit" would hide the form's own method.
  HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form === form ? submitter : null);
}

function onSubmit(event: Event): void {
  const committed = commitDrafts(event.target);
  if (committed) return void submitAfter(committed, event as SubmitEvent);
  const controls = enabledControlsOf(event.target);
  // The form has validated what was there before the commit.
  const unchecked =
    (event.target as Element).hasAttribute('novalidate') ||
    (event as SubmitEvent).submitter?.hasAttribute('formnovalidate');
  if (unchecked || controls.every((control) => control.reportValidity())) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Has a native control follow its form. Call it after each render, as the control may have moved.
 * All controls share two listeners, which keep none of them alive.
 */
export function joinForm(control: Element, hooks: FormHooks): void {
  joined.set(control, hooks);
  const root = control.getRootNode();
  root.addEventListener('reset', onReset, true);
  root.addEventListener('submit', onSubmit, true);
}

/** A user's step: a key, or an action and its argument. */
export type Step = string | readonly string[];

const bubbling = { bubbles: true, cancelable: true, composed: true };
const pointer = (target: HTMLElement, type: string): unknown =>
  target.dispatchEvent(
    new PointerEvent(type, { ...bubbling, pointerId: 1, pointerType: 'mouse', isPrimary: true }),
  );

const ACTIONS: Record<string, (target: HTMLElement, argument: string) => unknown> = {
  focus: (target) => target.focus(),
  hover: (target) => pointer(target, 'pointermove'),
  hold: (target) => pointer(target, 'pointerdown'),
  click: (target) => target.click(),
  type(target, text) {
    target.focus();
    (target as HTMLInputElement).value = text;
    target.dispatchEvent(new InputEvent('input', { ...bubbling, inputType: 'insertText' }));
  },
};

/** Throws unless each step is one that can be taken. */
export function checkSteps(widget: string, steps: readonly Step[]): void {
  for (const step of steps) {
    if (typeof step === 'string' || (step?.length === 2 && Object.hasOwn(ACTIONS, step[0]!)))
      continue;
    throw new TypeError(
      `${widget}: ${JSON.stringify(step)} is no step. Give a key, or a pair that begins with one of: ${Object.keys(ACTIONS).join(', ')}.`,
    );
  }
}

/** Takes a step with script-made events, and says whether its target was there. */
export function perform(
  step: Step,
  { all }: { all(this: void, selector: string): HTMLElement[] },
): boolean {
  if (typeof step === 'string') {
    for (const type of ['keydown', 'keyup']) {
      document.activeElement!.dispatchEvent(new KeyboardEvent(type, { ...bubbling, key: step }));
    }
    return true;
  }
  const [action, argument] = step as [string, string];
  const [target] = all(action === 'type' ? 'input:not([type=hidden]), textarea' : argument);
  if (target) ACTIONS[action]!(target, argument);
  return Boolean(target);
}

/** A user's step: a key such as `ArrowDown`, text to type, or an action on what a selector matches first. */
export type Step =
  | string
  | readonly [action: 'type', text: string]
  | readonly [action: 'click' | 'focus' | 'hover' | 'hold', selector: string];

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
  const [action, argument] = step;
  const [target] = all(action === 'type' ? 'input:not([type=hidden]), textarea' : argument);
  if (target) ACTIONS[action]!(target, argument);
  return Boolean(target);
}

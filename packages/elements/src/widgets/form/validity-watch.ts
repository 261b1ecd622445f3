import { ancestorsOf } from '../../shared/focus/focus.js';

/** For the box around each watched control, what notes that its validity may have changed. */
const doubts = new WeakMap<Element, () => void>();

/** Notes that the validity of the control around `node` may have changed. */
export function doubtAround(node: Element): void {
  for (const each of ancestorsOf(node)) doubts.get(each)?.();
}

function setCustomValidity(this: HTMLInputElement, message: string): void {
  (Object.getPrototypeOf(this) as HTMLInputElement).setCustomValidity.call(this, message);
  doubtAround(this);
}

/** No event or mutation tells of a custom validity, so the native controls in `root` get a method that does. */
export function hearCustomValidity(root: HTMLElement): void {
  for (const control of root.querySelectorAll<HTMLInputElement>('input, textarea, select')) {
    if (!Object.hasOwn(control, 'setCustomValidity')) control.setCustomValidity = setCustomValidity;
  }
}

function onInside(records: MutationRecord[]): void {
  for (const { target } of records) doubtAround(target as Element);
}

/** Notes the controls whose validity may have changed with no edit of their own: by a new rule, say. */
export class ValidityWatch {
  readonly #doubtAll: () => void;
  #observers: [inside: MutationObserver, around: MutationObserver] | undefined;
  #count = 0;

  constructor(doubtAll: () => void) {
    this.#doubtAll = doubtAll;
  }

  readonly #onAround = (records: MutationRecord[]): void => {
    const reachesIn = ({ target, attributeName }: MutationRecord): boolean =>
      attributeName === 'lang' || (target as Element).localName === 'fieldset';
    if (records.some(reachesIn)) this.#doubtAll();
  };

  /** Calls `doubt` for changes to the control in `root`, until the returned function is called. */
  watch(root: HTMLElement, doubt: () => void): () => void {
    const [inside, around] = (this.#observers ??= [
      new MutationObserver(onInside),
      new MutationObserver(this.#onAround),
    ]);
    inside.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    around.observe(root.getRootNode(), { subtree: true, attributeFilter: ['disabled', 'lang'] });
    doubts.set(root, doubt);
    this.#count++;
    return () => {
      if (doubts.get(root) === doubt) doubts.delete(root);
      if (--this.#count) return;
      inside.disconnect();
      around.disconnect();
    };
  }

  /** Notes now what the observers have yet to tell. */
  catchUp(): void {
    if (!this.#observers) return;
    onInside(this.#observers[0].takeRecords());
    this.#onAround(this.#observers[1].takeRecords());
  }
}

import { type Child, html, type HtmlBuilder } from '@tansy/html';
import { stamped } from '@tansy/html/internal';
import { controlsIn } from '../focus/controls-in.js';
import { boxless } from './trigger.styles.js';

type Attributes = Record<string, string | undefined>;

/** Puts ARIA on a control, and returns what takes it off again. */
type Mark = (control: HTMLElement) => () => void;

/** The ARIA for a control, or for the one in a server's markup. */
type Aria = (control?: Element) => Attributes;

/** Sets attributes, leaving out those that are `undefined`. Returns what removes them. */
export function setAttributes(control: Element, attributes: Attributes): () => void {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) control.setAttribute(name, value!);
  return () => given.forEach(([name]) => control.removeAttribute(name));
}

/** `id`, if `control` can refer to it: an id means nothing across the edge of a shadow root. */
export function idFrom(control: Element, id: string): string | undefined {
  return (control.getRootNode() as Partial<Document>).getElementById?.(id) ? id : undefined;
}

/** The ARIA of the control that opens the popup `id`. A server has no `control` to give. */
export function openerAria(
  role: 'dialog' | 'menu',
  id: string,
  open: boolean,
  control?: Element,
): Attributes {
  return {
    'aria-haspopup': role,
    'aria-expanded': String(open),
    'aria-controls': open ? (control ? idFrom(control, id) : id) : undefined,
  };
}

/** The control in content that someone else wrote, which a popup belongs to. */
export class Trigger {
  readonly #aria: Aria;
  readonly #mark: Mark;
  #box: HTMLElement | undefined;
  #marked: HTMLElement | undefined;
  #unmark: (() => void) | undefined;

  constructor(aria: Aria, mark: Mark = (control) => setAttributes(control, aria(control))) {
    this.#aria = aria;
    this.#mark = mark;
  }

  /** The first control in the content. One that is disabled or hidden for now stays so. */
  get control(): HTMLElement | undefined {
    // A toolbar takes its controls out of the tab order.
    const found = this.#box && controlsIn(this.#box, () => true)[0];
    return found ?? (this.#marked?.isConnected ? this.#marked : undefined);
  }

  /** What a popup is placed against: the control, or else whatever the content is. */
  get anchor(): HTMLElement {
    const box = this.#box!;
    // A slot has no box, nor has what stands in for one in React.
    const first = box.firstElementChild as Partial<HTMLSlotElement> | null;
    const shown = first?.assignedElements?.()[0] ?? first;
    return this.control ?? (shown as HTMLElement | null) ?? box;
  }

  /** Whether an event comes from the control, and not from what is beside it, such as a tooltip. */
  owns(event: Event): boolean {
    const { control } = this;
    return !!control && event.composedPath().includes(control);
  }

  /** Whether an event comes from the control while that may be used. */
  takes(event: Event): boolean {
    return this.owns(event) && !this.control!.matches(':disabled, [aria-disabled=true]');
  }

  /** Brings the control's ARIA up to date. */
  readonly sync = (): void => {
    this.#unmark?.();
    this.#marked = this.control;
    this.#unmark = this.#marked && this.#mark(this.#marked);
  };

  /** The content, in a wrapper on which to listen. */
  view<Msg>(content: Child<Msg>): HtmlBuilder<'span', Msg> {
    const box = html.span().style(boxless).onMount(this.#watch).onRender(this.sync);
    const marked = stamped(box, (_tag, _attribute, isControl) =>
      isControl ? this.#aria() : undefined,
    );
    return marked.add(content) as HtmlBuilder<'span', Msg>;
  }

  readonly #watch = (box: HTMLElement): (() => void) => {
    this.#box = box;
    const check = (): void => {
      if (this.control !== this.#marked) this.sync();
    };
    const changes = new MutationObserver(check);
    const options = { childList: true, subtree: true, attributeFilter: ['disabled', 'hidden'] };
    changes.observe(box, options);
    // A slot's content is the host's children.
    const root = box.getRootNode();
    if (root instanceof ShadowRoot && box.querySelector('slot'))
      changes.observe(root.host, options);
    // A control cannot be found while it is hidden, nor before its own custom element has rendered.
    const frame = requestAnimationFrame(check);
    box.addEventListener('focusin', check);
    box.addEventListener('pointerover', check);
    this.sync();
    return () => {
      changes.disconnect();
      cancelAnimationFrame(frame);
      box.removeEventListener('focusin', check);
      box.removeEventListener('pointerover', check);
      this.#unmark?.();
      this.#marked = this.#unmark = undefined;
    };
  };
}

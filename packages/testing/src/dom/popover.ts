import { fill, type View, viewOf } from './patch.js';
import { Mark, topLayerOf } from './top-layer.js';

const isOpen = (element: Element): boolean => topLayerOf(element).has(element, Mark.popover);

function toggle(element: HTMLElement, open: boolean): void {
  const view = viewOf(element);
  if (!element.hasAttribute('popover'))
    throw new view.DOMException('The element has no popover attribute.', 'NotSupportedError');
  if (open === isOpen(element)) return;
  if (!element.isConnected)
    throw new view.DOMException('The popover is not in a document.', 'InvalidStateError');
  const [oldState, newState] = open ? ['closed', 'open'] : ['open', 'closed'];
  const fire = (type: string, cancelable = false): boolean =>
    element.dispatchEvent(
      Object.assign(new view.Event(type, { cancelable }), { oldState, newState }),
    );
  if (!fire('beforetoggle', open)) return;
  const onEscape = element.popover === 'manual' ? undefined : () => element.hidePopover();
  if (open) topLayerOf(element).add({ element, mark: Mark.popover, onEscape });
  else topLayerOf(element).remove(element);
  if (open) element.querySelector<HTMLElement>('[autofocus]')?.focus();
  void Promise.resolve().then(() => fire('toggle'));
}

/** Popovers that a script shows and hides. */
export function fillPopover(view: View): void {
  fill(view.HTMLElement.prototype, {
    get popover() {
      const value = (this as HTMLElement).getAttribute('popover');
      return value === '' ? 'auto' : value;
    },
    set popover(value: string | null) {
      if (value === null) this.removeAttribute('popover');
      else this.setAttribute('popover', value);
    },
    showPopover() {
      toggle(this, true);
    },
    hidePopover() {
      toggle(this, false);
    },
    togglePopover(force?: boolean) {
      toggle(this, force ?? !isOpen(this));
      return isOpen(this);
    },
  });
}

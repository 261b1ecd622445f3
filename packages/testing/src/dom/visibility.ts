import { ancestorsOf, put, type View, viewOf, works } from './patch.js';
import { Mark, topLayerOf } from './top-layer.js';

/** The `display` that a browser's own stylesheet gives, where a simulated one may differ. */
function displayOf(element: Element, computed: string): string {
  if ((element as HTMLElement).style?.display) return computed;
  const isHidden = element.hasAttribute('hidden');
  if (!element.hasAttribute('popover') || element.hasAttribute('open'))
    return isHidden && /^(block|inline|inline-block|)$/.test(computed) ? 'none' : computed;
  if (isHidden || !topLayerOf(element).has(element, Mark.popover)) return 'none';
  return computed === 'none' ? 'block' : computed;
}

function correctDisplay(view: View): void {
  const original = view.getComputedStyle.bind(view);
  const getComputedStyle = (element: Element, pseudo?: string | null): CSSStyleDeclaration => {
    const style = original(element, pseudo);
    if (pseudo || !(element.hasAttribute('popover') || element.hasAttribute('hidden')))
      return style;
    const read = (name: string): string =>
      name === 'display' ? displayOf(element, style.display) : style.getPropertyValue(name);
    return new Proxy(style, {
      get(_, name) {
        if (name === 'display') return read(name);
        if (name === 'getPropertyValue') return read;
        const member: unknown = Reflect.get(style, name);
        return typeof member === 'function' && name !== 'constructor' ? member.bind(style) : member;
      },
    });
  };
  for (const owner of [view, globalThis]) put(owner, 'getComputedStyle', getComputedStyle);
}

function checkVisibility(this: Element, options: CheckVisibilityOptions = {}): boolean {
  if (!this.isConnected) return false;
  const around = ancestorsOf(this);
  const styles = around.map((each) => viewOf(this).getComputedStyle(each));
  const isFolded = (each: Element, at: number): boolean =>
    at > 0 && each.matches('details:not([open])') && around[at - 1]!.localName !== 'summary';
  if (styles.some(({ display }) => display === 'none') || around.some(isFolded)) return false;
  if (
    (options.opacityProperty || options.checkOpacity) &&
    styles.some(({ opacity }) => opacity === '0')
  )
    return false;
  const { display, visibility } = styles[0]!;
  const byVisibility = options.visibilityProperty || options.checkVisibilityCSS;
  return display !== 'contents' && !(byVisibility && /hidden|collapse/.test(visibility));
}

/** Makes what is `hidden`, and popovers, show or not as in a browser. */
export function fillVisibility(view: View): void {
  const isShown = (element: Element): boolean => view.getComputedStyle(element).display !== 'none';
  const follows = (popover: HTMLElement): boolean => {
    const before = isShown(popover);
    popover.showPopover();
    return !before && isShown(popover);
  };
  const hides = works(view, '<p hidden></p>', (element) => !isShown(element));
  if (!hides || !works(view, '<p popover="manual"></p>', follows)) correctDisplay(view);
  if (!works(view, '<p popover="manual"></p>', (element) => !element.checkVisibility()) || !hides)
    put(view.Element.prototype, 'checkVisibility', checkVisibility);
}

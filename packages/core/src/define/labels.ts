const FOCUSABLE =
  ':is(input, textarea, select, button, a[href], [tabindex]):not([tabindex="-1"], [type=hidden], :disabled)';

/** The text of the `<label>`s that name a host, without any of the host's own. */
export function textOfLabels(host: Element, labels: NodeList): string {
  const textOf = (node: Node): string =>
    node === host
      ? ''
      : node.contains(host)
        ? [...node.childNodes].map(textOf).join('')
        : (node.textContent ?? '');
  return [...labels].map(textOf).join(' ').replace(/\s+/g, ' ').trim();
}

/** The element inside that should take the focus for its host. */
export function mainControl(inside: ParentNode): HTMLElement | null {
  return (
    inside.querySelector<HTMLElement>('[type=radio]:checked, [role=grid] [tabindex="0"]') ??
    inside.querySelector<HTMLElement>(FOCUSABLE)
  );
}

/** Does for the control inside what a click on a `<label>` does for a native one. */
export function activate(inside: ParentNode): void {
  const control = mainControl(inside);
  control?.focus();
  const isLone = inside.querySelectorAll('[type=checkbox]').length < 2;
  if (isLone && control?.matches('[type=checkbox], [role=switch]')) control.click();
}

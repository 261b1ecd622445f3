const isLink = (target: EventTarget): target is Element =>
  target instanceof Element && target.matches('a[href], area[href]');

/** The address in this origin that a click would load in this tab. Any other click gives nothing. */
export function clickedAddress(event: MouseEvent): URL | undefined {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
  if (defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return undefined;
  const link = event.composedPath().find(isLink);
  if (!link || link.matches('[download], [rel~="external" i], :read-write')) return undefined;
  const aimed = link.hasAttribute('target') ? link : document.querySelector('base[target]');
  if (aimed?.getAttribute('target')) return undefined;
  const href = link.getAttribute('href')!;
  // Under a <base>, a bare hash would lead to another document.
  const base = href.startsWith('#') ? location.href : document.baseURI;
  if (!URL.canParse(href, base)) return undefined;
  const address = new URL(href, base);
  // Not by origin, which a blob: URL shares.
  const { protocol, host } = location;
  return address.protocol === protocol && address.host === host ? address : undefined;
}

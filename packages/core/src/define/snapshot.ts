/** The attribute that takes a control's value into a copy of the page. */
const KEPT = 'data-tansy-value';

const stateOf = (host: Element): string => ('checked' in host ? 'checked' : 'value');
const controls = new WeakSet<Element>();

/** Files and objects would not come back from JSON as themselves. */
const isPlain = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(isPlain)
    : Object(value) !== value && typeof value !== 'bigint';

function stampValues(): void {
  for (const host of document.querySelectorAll(':enabled, :disabled')) {
    if (!controls.has(host) || Reflect.get(host, 'type') === 'password') continue;
    const value: unknown = Reflect.get(host, stateOf(host));
    if (isPlain(value)) host.setAttribute(KEPT, JSON.stringify(value ?? null));
    else host.removeAttribute(KEPT);
  }
}

/**
 * Turbo keeps a copy of the page for the back button, in which native controls have their values.
 * This gives a control's tag the same. Call it once the tag has started.
 */
export function joinSnapshots(host: HTMLElement): void {
  if (controls.has(host)) return;
  controls.add(host);
  document.addEventListener('turbo:before-cache', stampValues);
  const text = host.getAttribute(KEPT);
  if (text === null) return;
  host.removeAttribute(KEPT);
  Reflect.set(host, stateOf(host), JSON.parse(text));
}

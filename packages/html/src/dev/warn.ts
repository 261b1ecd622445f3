const warned = new Set<string>();
const REMEMBERED = 1000;

/** Prints a warning once. Call it from behind a package's `#dev`, which production builds drop. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  if (warned.size === REMEMBERED) warned.clear();
  warned.add(message);
  console.warn(`Tansy: ${message}`);
}

/** Runs `check` once the code under way is done and the page has loaded, by when it has its labels. */
export function whenSettled(check: () => void): void {
  if (!globalThis.document || document.readyState === 'complete')
    void Promise.resolve().then(check);
  else document.defaultView?.addEventListener('load', check, { once: true });
}

// With no runner to do it: copies a window's members to Node's global, and leaves those that Node has.
export async function register(name) {
  const window =
    name === 'jsdom'
      ? new (await import('jsdom')).JSDOM('', { url: 'http://localhost' }).window
      : new (await import('happy-dom')).Window({ url: 'http://localhost' });
  for (const key of Object.getOwnPropertyNames(window)) {
    if (key in globalThis || key.startsWith('_')) continue;
    Object.defineProperty(globalThis, key, {
      value: window[key],
      writable: true,
      configurable: true,
    });
  }
}

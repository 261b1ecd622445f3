/** A value as a failure shows it. Values with the same text count as equal, so it is never cut short. */
export function textOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof Element) {
    const words = (value.ariaLabel ?? value.textContent).trim().slice(0, 30);
    return value === document.body
      ? '<body>'
      : `<${value.role ?? value.localName}> ${textOf(words)}`;
  }
  if (value instanceof File) return `the file ${textOf(value.name)}`;
  if (Symbol.iterator in value)
    return `[${Array.from(value as Iterable<unknown>, textOf).join(', ')}]`;
  if ('toJSON' in value) return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, each]) => `${name}: ${textOf(each)}`);
  return `{ ${fields.toSorted().join(', ')} }`;
}

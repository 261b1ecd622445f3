import { setUps } from '../hot/birth.js';

const sources = /* @__PURE__ */ new WeakMap<object, string>();

/** The code of an Element's class and of the classes between it and `Element`, or of a component. */
export function sourceOf(Class: object): string {
  let source = sources.get(Class);
  if (source === undefined) {
    const Base = Object.getPrototypeOf(Class) as object;
    source =
      Base === Function.prototype
        ? ''
        : `${Function.prototype.toString.call(setUps.get(Class) ?? Class)}\n${sourceOf(Base)}`;
    sources.set(Class, source);
  }
  return source;
}

/** The first group of each match. */
export function captures(source: string, pattern: RegExp): string[] {
  return [...source.matchAll(pattern)].map((match) => match[1]!);
}

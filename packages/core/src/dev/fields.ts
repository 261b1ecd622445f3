import { afterCommit, foreignScope, type Host, onEachHandler, warn } from '@tansy/html/internal';
import type { Instance } from '../element/instance.js';
import { changedIn, contentsOf } from './contents.js';
import { captures } from './source.js';
import { updatesOf } from './updates.js';

/** The fields that the view of each class has been seen to read. Others may change unseen. */
const shown = /* @__PURE__ */ new WeakMap<object, Set<string>>();
/** What puts back the fields that are being spied on. */
const spies = /* @__PURE__ */ new WeakMap<Host, (() => void)[]>();

/** Notes which of an Element's fields its view reads, until `unwatchView`. */
export function watchView(instance: Instance): void {
  const { element, recipe } = instance;
  if (spies.get(instance)?.length) return;
  const names = shown.get(recipe.Class) ?? new Set();
  const stops: (() => void)[] = [];
  shown.set(recipe.Class, names);
  spies.set(instance, stops);
  onEachHandler(beforeHandler);
  for (const name of Object.keys(element)) {
    if (name === 'orders' || names.has(name)) continue;
    const field = Object.getOwnPropertyDescriptor(element, name)!;
    if (!field.writable || !field.configurable || typeof field.value === 'function') continue;
    Object.defineProperty(element, name, {
      get: () => (names.add(name), field.value as unknown),
      set(value) {
        field.value = value;
      },
    });
    stops.push(() => Reflect.defineProperty(element, name, field));
  }
}

/** Its view has run. */
export function unwatchView(instance: Instance): void {
  for (const stop of spies.get(instance)?.splice(0) ?? []) stop();
}

/**
 * The private fields that a handler sets and the view shows. Only the code can tell, so a handler
 * that may send a message is let be, and a field counts as shown only as a child or in a template.
 */
function privateFields({ element }: Instance, handler: object): string[] {
  const code = Function.prototype.toString.call(handler);
  if (!code.includes('this.#') || /\b(return|send|if)\b|\?|&&|\|\|/.test(code)) return [];
  const view = Function.prototype.toString.call(Reflect.get(element, 'view'));
  const read = captures(view, /(?:\.add\((?:[^()]|\(\))*?|\$\{)this\.(#[\w$]+)/g);
  const written = captures(code, /this\.(#[\w$]+)\s*(?:[-+*]?=(?!=)|\+\+|--|\.push\()/g);
  return written.filter((name) => read.includes(name));
}

/** Notes the fields that the view shows. The function that it returns names those that have changed. */
function noteFields({ element, recipe }: Instance): () => string[] {
  const valueOf = (name: string): unknown => Object.getOwnPropertyDescriptor(element, name)?.value;
  const fields = [...(shown.get(recipe.Class) ?? [])].map((name) => {
    const value = valueOf(name);
    return { name, value, contents: contentsOf(value) };
  });
  return () =>
    fields
      .filter(
        ({ name, value, contents }) => !Object.is(value, valueOf(name)) || changedIn(contents),
      )
      .map(({ name }) => name);
}

function watchFields(instance: Instance, more: string[]): () => void {
  const changed = noteFields(instance);
  const [renders, updates] = [instance.epoch, updatesOf(instance)];
  const isStale = (): boolean =>
    instance.epoch === renders && updatesOf(instance) === updates && instance.mounts.size > 0;
  return () => {
    const [name] = isStale() ? [...changed(), ...more] : [];
    if (!name) return;
    afterCommit(foreignScope.host, () => {
      if (!isStale() || instance.ended) return;
      warn(
        `A handler changed the field ${name} of ${instance.name}, which its view shows, and ` +
          'nothing rendered. Return a message and make the change in update(), or use an atom.',
      );
    });
  };
}

/** A handler may call a function from its props, so it can reach the fields of each Element above. */
function beforeHandler(host: Host, handler: object): () => void {
  const ends: (() => void)[] = [];
  for (let each = host as Instance | undefined; each; each = each.parent) {
    if (!spies.has(each)) continue;
    ends.push(watchFields(each, each === host ? privateFields(each, handler) : []));
  }
  return () => ends.forEach((end) => end());
}

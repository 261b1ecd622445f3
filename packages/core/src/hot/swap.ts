import { actAs, asReader, asViewOf, attempt, flush, hold } from '@tansy/html/internal';
import { offerInstance } from '../element/claim.js';
import type { Instance } from '../element/instance.js';
import type { Recipe } from '../element/recipe.js';
import { beginBirth, births, endBirth, namesOf } from './birth.js';
import { carryFields, forward } from './fields.js';
import { carryModuleAtoms } from './module-atoms.js';
import { frames, stampOf, underVite } from './stack.js';

const apps = /* @__PURE__ */ new WeakMap<object, { instance: Instance; app: object }>();
const stamps = /* @__PURE__ */ new WeakMap<object, number>();
/** The number of the hot update in which each class was first seen. */
const ages = /* @__PURE__ */ new WeakMap<object, number>();
let updates = 0;
let updating = false;

function ageOf({ Class }: Recipe): number {
  if (!ages.has(Class)) ages.set(Class, updates);
  return ages.get(Class)!;
}

/** Notes the app that now runs in `target`. */
export function noteApp(target: object, instance: Instance, app: object): void {
  if (underVite()) apps.set(target, { instance, app });
}

/** If a hot update is what calls `start`, moves the app in `target` to the new code and gives it. */
export function hotStart(target: object, recipe: Recipe): object | undefined {
  if (!underVite()) return undefined;
  carryModuleAtoms();
  const stamp = stampOf(frames());
  if (stamp <= (stamps.get(target) ?? -1)) return undefined;
  stamps.set(target, stamp);
  const { instance, app } = apps.get(target) ?? {};
  if (!instance || instance.ended || instance.recipe.Class.name !== recipe.Class.name) {
    return undefined;
  }
  updates++;
  updating = true;
  try {
    renew(instance, recipe);
    flush();
  } finally {
    updating = false;
  }
  return { ...app, element: instance.element };
}

/** Moves an inline child to the edited class that its place is now given, and says if it did. */
export function hotInline(old: Instance, recipe: Recipe): boolean {
  const { Class, key } = old.recipe;
  if (!updating || old.ended || Class === recipe.Class) return false;
  if (Class.name !== recipe.Class.name || !Object.is(key, recipe.key)) return false;
  renew(old, recipe);
  return true;
}

/** Called before an Element is made. Gives the held child that it would replace, to use instead. */
export function hotHeld(fresh: Instance): Instance | undefined {
  const { parent, recipe, name } = fresh;
  const birth = parent && !fresh.home.inline && births.get(parent);
  if (!birth) return undefined;
  const age = ageOf(recipe);
  if (birth.done) {
    // Nothing names the new class of a child made in `update` until another is made.
    for (const sibling of parent.children) {
      if (sibling.name !== name || sibling.home.inline || !isOlder(sibling, age)) continue;
      renew(sibling, { ...sibling.recipe, Class: recipe.Class });
    }
    return undefined;
  }
  const index = [...birth.held.values()].filter((each) => each.instance.name === name).length;
  const label = `${name} ${namesOf(birth.source, `${name}.build`)[index] ?? index}`;
  const old = birth.earlier?.held.get(label);
  const kept = old?.instance;
  birth.held.set(birth.held.has(label) ? `${label} ${index}` : label, {
    instance: kept ?? fresh,
    props: recipe.props,
  });
  if (!kept) return undefined;
  birth.earlier!.held.delete(label);
  const props = { ...recipe.props };
  for (const [prop, value] of Object.entries(kept.recipe.props)) {
    if (!Object.is(value, old.props[prop])) props[prop] = value;
  }
  if (!kept.ended) renew(kept, { ...recipe, props });
  return kept;
}

/** Whether a child's class is from before update number `age`. Nameless ones may be unrelated. */
function isOlder(child: Instance, age: number): boolean {
  return ageOf(child.recipe) < age && !/^(Component|Element)$/.test(child.name);
}

function renew(instance: Instance, recipe: Recipe): void {
  hold(() => {
    if (instance.recipe.Class === recipe.Class) instance.receive(recipe);
    else attempt(instance, () => swap(instance, recipe));
    instance.invalidate();
  });
}

/** Unlike `receive`, this runs no code of the Element. */
function setRecipe(instance: Instance, recipe: Recipe): void {
  instance.recipe = { ...recipe, props: {} };
  instance.assign('', undefined);
  for (const [name, value] of Object.entries(recipe.props)) instance.assign(name, value);
  instance.recipe = recipe;
}

function stop(instance: Instance, cleanup: () => void): void {
  if (instance.cleanups.delete(cleanup)) attempt(instance, cleanup);
}

/** Makes another Element for a running Instance. */
function remake(instance: Instance): Instance['element'] {
  offerInstance(instance);
  try {
    const make = () => new instance.recipe.Class() as Instance['element'];
    return actAs(instance, () => asViewOf(undefined, () => asReader(undefined, make)));
  } finally {
    offerInstance(undefined);
  }
}

/** Keeps the Instance, and so its DOM and children, and makes its Element anew from the new class. */
function swap(instance: Instance, recipe: Recipe): void {
  const { element: old, recipe: before, cleanups } = instance;
  const earlier = births.get(instance)!;
  const held = new Map(earlier.held);
  earlier.over ??= earlier.cleanups.map((cleanup) => !cleanups.has(cleanup));
  for (const cleanup of earlier.cleanups.toReversed()) stop(instance, cleanup);

  // Orders given since it was made run on, and win over the constructor's with the same key.
  const running = new Set(cleanups);
  const keyed = instance.keyed;
  instance.keyed = undefined;
  // The state has had the constructor's messages and results, unless it is private and so is lost.
  const repeats = /this\.#[\w$]+\s*=[^=]/.test(earlier.source);
  const muted = [...(repeats ? [] : [instance]), ...instance.children];
  for (const each of muted) each.send = () => {};
  const values = earlier.atoms.map((made) => ({ ...made, value: made.atom.peek() }));
  try {
    setRecipe(instance, recipe);
    beginBirth(instance);
    instance.element = remake(instance);
    endBirth(instance);
  } catch (error) {
    for (const cleanup of cleanups) if (!running.has(cleanup)) stop(instance, cleanup);
    births.set(instance, { ...earlier, held });
    setRecipe(instance, before);
    throw error;
  } finally {
    for (const each of muted) Reflect.deleteProperty(each, 'send');
    for (const { atom, initial, value } of values) if (!Object.is(value, initial)) atom.set(value);
    for (const [key, cancel] of keyed ?? []) {
      (instance.keyed ??= new Map()).get(key)?.();
      instance.keyed.set(key, cancel);
    }
  }

  const birth = births.get(instance)!;
  if (!repeats && birth.cleanups.length === earlier.over.length) {
    birth.cleanups.forEach((cleanup, index) => earlier.over![index] && stop(instance, cleanup));
  }
  for (const dropped of earlier.held.values()) dropped.instance.end();
  carryFields(old, instance.element, earlier.snapshot);
  forward(old, () => instance.element);
}

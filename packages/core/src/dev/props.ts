import { afterCommit, foreignScope, show, warn } from '@tansy/html/internal';
import type { Instance } from '../element/instance.js';
import type { Props, Recipe, RuntimeClass } from '../element/recipe.js';
import { nearest } from './nearest.js';
import { captures, sourceOf } from './source.js';

/** What can be told of the props of a class. */
interface Known {
  /** Those that it declares, or that its code is seen to read. */
  readonly names: ReadonlySet<string>;
  /** Whether each declaration has a kind, as in a `PropDeclarations`, which lists every prop. */
  readonly isComplete: boolean;
  /** The other names that have been judged. */
  readonly judged: Set<string>;
}

const classes = /* @__PURE__ */ new WeakMap<RuntimeClass, Known>();

function knownOf(Class: RuntimeClass): Known {
  let known = classes.get(Class);
  if (known) return known;
  const source = sourceOf(Class);
  const unpacked = captures(source, /\{([^{}]*)\}\s*=\s*(?:this\.)?props\b(?![.[])/g);
  const kinds: unknown[] = Object.values(Class.props ?? {});
  known = {
    names: new Set([
      ...Object.keys(Class.props ?? {}),
      ...(Class.parts && !Class.props?.class ? ['classes'] : []),
      ...captures(source, /\bprops\??\.([\w$]+)/g),
      ...unpacked.flatMap((list) => captures(list, /(?:^|,)\s*([\w$]+)/g)),
    ]),
    isComplete:
      kinds.length > 0 &&
      kinds.every(
        (each) => typeof each === 'string' || Array.isArray(each) || 'kind' in Object(each),
      ),
    judged: new Set(),
  };
  classes.set(Class, known);
  return known;
}

/** The given names that the class shows no sign of knowing. Each is returned once. */
function strangers({ Class, props }: Recipe): string[] {
  const { names, judged, isComplete } = knownOf(Class);
  return Object.keys(props).filter((name) => {
    if (names.has(name) || judged.has(name) || props[name] === undefined) return false;
    judged.add(name);
    // The props may have gone into a variable, which a handler reads later.
    return isComplete || !captures(sourceOf(Class), /[\w$]\??\.([\w$]+)/g).includes(name);
  });
}

/** `missed` has the names that the Element looked for in vain. */
function judge({ Class, props }: Recipe, name: string, missed: Iterable<string> = []): void {
  const { names, isComplete } = knownOf(Class);
  // Where the list may be partial, a name that is given too cannot be the one that was meant.
  const open = [...names, ...missed].filter((each) => isComplete || props[each] === undefined);
  const meant = nearest(name, open);
  const event = /^on./.test(name) && nearest(name.slice(2), Class.events ?? []);
  let fix: string;
  if (meant) fix = `Did you mean ${show(meant)}?`;
  else if (event) fix = `Listen with .on('${event}', …).`;
  else if (!isComplete) return;
  else fix = `Its props: ${Object.keys(Class.props!).toSorted().join(', ')}.`;
  const what = name === 'children' ? 'takes no content from .add()' : `has no prop ${show(name)}`;
  warn(`${Class.name || 'Element'} ${what}, and ignores it. ${fix}`);
}

function checkEvents({ Class: { name, events }, handlers }: Recipe): void {
  for (const { part, type } of handlers) {
    const meant = !part && events && !events.includes(type) && nearest(type, events);
    if (meant) warn(`${name} has no event ${show(type)}. Did you mean ${show(meant)}?`);
  }
}

/** Notes which of `names` are read, and which absent props are. Returns the function that stops. */
function spy(props: Props, names: string[], read: Set<string>, missed: Set<string>): () => void {
  const values = { ...props };
  for (const name of names) {
    Object.defineProperty(props, name, { get: () => (read.add(name), values[name]) });
  }
  const absent: ProxyHandler<object> = {
    get(base, name, receiver) {
      if (typeof name === 'string' && !(name in base)) missed.add(name);
      return Reflect.get(base, name, receiver) as unknown;
    },
  };
  Object.setPrototypeOf(props, new Proxy({}, absent));
  return () => {
    Reflect.setPrototypeOf(props, Object.prototype);
    for (const name of names)
      Reflect.defineProperty(props, name, { value: values[name], writable: true });
  };
}

/**
 * Warns of misspelt props and events. An Element need not declare its props, and may pass them on, so
 * one that it does not know is a mistake only if nothing has read it by the end of the commit.
 */
export function checkProps({ recipe, props }: Instance): void {
  checkEvents(recipe);
  const names = strangers(recipe);
  if (!names.length) return;
  const [read, missed] = [new Set<string>(), new Set<string>()];
  // Widgets copy their props, which would count as reading them all.
  const stop = knownOf(recipe.Class).isComplete ? undefined : spy(props, names, read, missed);
  afterCommit(foreignScope.host, () => {
    stop?.();
    for (const name of names) if (!read.has(name)) judge(recipe, name, missed);
  });
}

/** Warns of misspelt props and events of a plain view. */
export function checkPlainProps(recipe: Recipe): void {
  checkEvents(recipe);
  for (const name of strangers(recipe)) judge(recipe, name);
}

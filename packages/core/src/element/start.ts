import { type Child, render } from '@tansy/html';
import { advice, fault, flush, foreignScope, show } from '@tansy/html/internal';
import { checkRoot, checkTarget, hotStart, noteApp } from '#dev/core';
import { Element as TansyElement } from './element.js';
import type { Instance, OnError } from './instance.js';
import { LiveInstance } from './live-instance.js';
import type { Props, Recipe, RuntimeClass } from './recipe.js';
import type {
  CheckedDefaults,
  ElementClass,
  MessageOf,
  PropsOf,
  RequiredProps,
  SomeProps,
  Typed,
} from './types.js';

/** Options of {@link start}. */
export interface StartOptions<RootProps> {
  /** The root Element's props. */
  props?: RootProps;
  /** Receives each error from an Element of this app. By default it goes to `reportError`. */
  onError?: OnError;
}

/** A running app. */
export interface App<Root extends Typed> {
  /** The root Element. */
  readonly element: Root;
  /** Sends the root a message. */
  readonly send: (message: MessageOf<Root>) => void;
  /** Commits waiting changes to the DOM now. */
  readonly flush: () => void;
  /** Resolves when the DOM shows every change made so far. */
  readonly settled: () => Promise<void>;
  /** Ends every Element of the app and empties its target. */
  readonly dispose: () => void;
}

/** The options of a call that runs `Class`. They are needed if it has a required prop. */
export type Options<Class extends ElementClass, More = {}, Given = PropsOf<Class>> = [
  RequiredProps<Class>,
] extends [never]
  ? [options?: StartOptions<SomeProps<Given>> & More]
  : [
      options: StartOptions<unknown> &
        More & { props: SomeProps<Given> & Pick<Given, RequiredProps<Class> & keyof Given> },
    ];

/** What an app runs in. */
export type Target = Element | ShadowRoot;

const running = new WeakMap<Target, () => void>();

function query(selector: string): Element | null {
  try {
    return document.querySelector(selector);
  } catch {
    return null;
  }
}

/** The element that `target` names. Throws if there is none. */
export function findTarget(caller: string, target: string | Target | null): Target {
  const found =
    typeof target === 'string' ? (document.getElementById(target) ?? query(target)) : target;
  if (!found?.replaceChildren) {
    throw fault(
      `${caller}: the target ${show(target)} was not found in the page.`,
      advice(
        'Add an element such as <div id="app"></div>, and run the script after it or with type="module".',
      ),
      Error,
    );
  }
  checkTarget(found);
  return found;
}

/**
 * Runs an Element as an app in `target`: an id, a selector or an element. It replaces the target's
 * content, and ends any app that was running there.
 */
export function start<Class extends ElementClass>(
  Class: Class & CheckedDefaults<Class>,
  target: string | Target | null,
  ...options: Options<Class>
): App<InstanceType<Class>>;
export function start(
  Class: ElementClass,
  target: string | Target | null,
  { props = {}, onError }: StartOptions<unknown> = {},
): App<Typed> {
  checkRoot(Class, TansyElement);
  const recipe = { Class: Class as RuntimeClass, props: { ...(props as Props) }, handlers: [] };
  return launch(findTarget('start', target), recipe, onError, (instance) => instance.construct());
}

function replace(container: Target, { element }: Instance): void {
  container.replaceChildren();
  render(element as unknown as Child, container);
}

/** Makes an app's root with `construct`, and has `place` show it instead of the app that was there. */
export function launch(
  container: Target,
  recipe: Recipe,
  onError: OnError | undefined,
  construct: (instance: Instance) => Instance,
  place = replace,
): App<Typed> {
  const kept = hotStart(container, recipe);
  if (kept) return kept as App<Typed>;
  const home = { parent: foreignScope.host, inline: false, send() {}, onError };
  const instance = construct(new LiveInstance(recipe, home));
  const element: unknown = instance.element;
  const dispose = (): void => {
    instance.end();
    if (running.get(container) !== dispose) return;
    running.delete(container);
    render(null, container);
    container.replaceChildren();
  };
  running.get(container)?.();
  running.set(container, dispose);
  place(container, instance);
  const app: App<Typed> = {
    element: element as Typed,
    send: (message) => instance.send(message),
    flush,
    settled: () => Promise.resolve().then(flush),
    dispose,
  };
  noteApp(container, instance, app);
  return app;
}

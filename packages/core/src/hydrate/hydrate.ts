import { adoptInto, advice, asFirstRender, fault, show } from '@tansy/html/internal';
import { checkRoot } from '#dev/core';
import { Element as TansyElement } from '../element/element.js';
import type { Instance } from '../element/instance.js';
import type { Props, RuntimeClass } from '../element/recipe.js';
import { type App, findTarget, launch, type StartOptions, type Target } from '../element/start.js';
import type { CheckedDefaults, ElementClass, PropsOf, SomeProps, Typed } from '../element/types.js';
import { decode } from './decode.js';
import { Hydration } from './hydration.js';
import { APP_MARK, type PageState, VERSION } from './page-state.js';
import { Sections } from './sections.js';

/** The props that came with each page, for when hot reloading makes the call again. */
const served = /* @__PURE__ */ new WeakMap<Target, Props>();

const construct = (instance: Instance): Instance => instance.construct();

/** The script that has an app's state, wherever a parser has left it. */
function findState(container: Target): Element | undefined {
  const selector = `script[${APP_MARK}]`;
  // Bad nesting may keep an element open,
  const inside =
    [...container.children].findLast((child) => child.matches(selector)) ??
    [...container.querySelectorAll(selector)].at(-1);
  if (inside || served.has(container) || !container.firstElementChild) return inside;
  // or leave an end tag over, which closes the target early.
  const spilled: Node[] = [];
  for (let node = container.nextSibling; node; node = node.nextSibling) {
    spilled.push(node);
    if (!(node instanceof Element) || !node.matches(selector)) continue;
    const focused = document.activeElement as HTMLElement | null;
    container.append(...spilled);
    focused?.focus({ preventScroll: true });
    return node;
  }
  return undefined;
}

function readState(script: Element): PageState {
  let state: PageState | undefined;
  try {
    state = JSON.parse(script.textContent) as PageState;
  } catch {
    // It is refused below.
  }
  if (state?.v === VERSION) return state.tagged ? (decode(state) as PageState) : state;
  throw fault(
    `hydrate: the page's state ${state ? `has the version ${show(state.v)}, not ${VERSION}` : 'is no JSON'}.`,
    advice(
      'Put page.html in the page as it is, and give the server and the browser one release of Tansy.',
    ),
    Error,
  );
}

/**
 * Runs an Element as an app on the markup that `renderToString` gave, which is in `target`. It keeps those
 * nodes, and what the user has done to them. The props come from the page, and any given here are added.
 */
export function hydrate<Class extends ElementClass>(
  Class: Class & CheckedDefaults<Class>,
  target: string | Target | null,
  options?: StartOptions<SomeProps<PropsOf<Class>>>,
): App<InstanceType<Class>>;
export function hydrate(
  Class: ElementClass,
  target: string | Target | null,
  { props, onError }: StartOptions<unknown> = {},
): App<Typed> {
  checkRoot(Class, TansyElement, 'hydrate');
  const container = findTarget('hydrate', target);
  const script = findState(container);
  const page = script && readState(script);
  if (page) served.set(container, page.props);
  const recipe = {
    Class: Class as RuntimeClass,
    props: { ...served.get(container), ...(props as Props) },
    handlers: [],
  };
  if (!script || !page) {
    if (served.has(container) || !container.firstElementChild)
      return launch(container, recipe, onError, construct);
    throw fault(
      `hydrate: the target ${show(target)} has content, but no state from a server.`,
      advice(
        'Put all of page.html inside it, with no nesting that a parser undoes, or call start().',
      ),
      Error,
    );
  }
  const id = script.getAttribute(APP_MARK)!;
  const hydration = new Hydration(id, page, page.sections.at(-1)!, container);
  const sections = new Sections();
  const app = launch(
    container,
    recipe,
    onError,
    (instance) => {
      if (page.sections.length > 1) instance.runtime.waits = sections.waits;
      return asFirstRender(hydration, () => instance.construct());
    },
    (_, instance) => {
      script.remove();
      adoptInto(instance.element, container, (place, first, end, render) =>
        hydration.adopt(place, instance, first, end, render),
      );
      hydration.finish();
    },
  );
  // By then the browser has all these rules itself, and takes away those that it is told to.
  const dropStyles = (): void => {
    for (const root of [document, container.getRootNode() as ParentNode])
      root.querySelector(`:is(style,link)[${APP_MARK}="${CSS.escape(id)}"]`)?.remove();
  };
  if (page.sections.length > 1) void sections.settled().then(dropStyles);
  else dropStyles();
  return { ...app, settled: () => sections.settled().then(app.settled) };
}

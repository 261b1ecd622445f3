import {
  actAs,
  adoptInto,
  asFirstRender,
  foreignScope,
  hold,
  flush,
  hyphenate,
  type Job,
  schedule,
  show,
} from '@tansy/html/internal';
import { fragmentHydration } from '../hydrate/fragment.js';
import { served, SERVED, SERVED_MARK, TAG_VERSION, type Takeover } from './served.js';

/** Options of {@link hydrateTags}. */
export interface HydrateTagsOptions {
  /** A selector for the parts of the page that hydrate later. Their tags wait until they no longer match. */
  waitIn?: string | undefined;
}

type Inside = HTMLElement | ShadowRoot;

/** Puts a server's markup where its Element renders, and gives the comment before it. */
function unpack(host: HTMLElement, inside: Inside): ChildNode | undefined {
  // `innerHTML` leaves a declarative shadow root as a template.
  const template = host.querySelector<HTMLTemplateElement>(':scope > template[shadowrootmode]');
  const root = host.shadowRoot;
  const from = template?.content ?? root ?? host;
  const mark = [...from.children].find((child) => child.hasAttribute(SERVED_MARK));
  if (!mark) return undefined;
  const start = host.ownerDocument.createComment('');
  mark.replaceWith(start);
  template?.remove();
  if (from === inside) return start;
  const focused = root?.activeElement as HTMLElement | null | undefined;
  inside.append(...from.childNodes);
  if (inside === host) root?.append(host.ownerDocument.createElement('slot'));
  focused?.focus({ preventScroll: true });
  return start;
}

let isTidying = false;

/** Once every tag has started, the browser has all of the server's rules itself. */
function tidySoon(): void {
  if (isTidying) return;
  isTidying = true;
  queueMicrotask(() => {
    isTidying = false;
    if (document.querySelector(`[${SERVED}]`)) return;
    for (const style of document.querySelectorAll(`style[${SERVED_MARK}]`)) style.remove();
  });
}

function open(host: HTMLElement, inside: Inside): Takeover | undefined {
  const [version, id = '', ...state] = host.getAttribute(SERVED)!.split(' ');
  const start = unpack(host, inside);
  host.removeAttribute(SERVED);
  tidySoon();
  // Another release's markup is drawn afresh.
  if (!start || version !== TAG_VERSION) return undefined;
  const hydration = fragmentHydration(inside, id, state.join(' '));
  return {
    start,
    construct(instance, given) {
      // A server sees only attributes, so what a property changes is no mistake.
      const isUnseen = ([name, value]: [string, unknown]): boolean =>
        !!value && !host.hasAttribute(hyphenate(name));
      if (Object.entries(given).some(isUnseen)) actAs(instance, () => hydration.differs());
      return asFirstRender(hydration, () => instance.construct());
    },
    show(element) {
      const adopt: Parameters<typeof adoptInto>[2] = (place, first, end, render) =>
        hydration.adopt(place, foreignScope.host, first, end, render);
      hold(() => adoptInto(element, inside, adopt, start));
      // What the user did fires events, which have to come outside any render.
      queueMicrotask(() => hydration.finish());
    },
  };
}

function afterChange(part: Element, job: Job): void {
  const observer = new MutationObserver(() => {
    observer.disconnect();
    schedule(job);
  });
  observer.observe(part, { attributes: true });
}

/**
 * Starts the tags that `renderTags` filled in, on the server's nodes, and any that come later. Call it once
 * the page's framework has hydrated, so that the tags have their properties and listeners. On a server it does nothing.
 */
export function hydrateTags({ waitIn }: HydrateTagsOptions = {}): void {
  if (!globalThis.customElements) return;
  try {
    if (waitIn !== undefined) document.documentElement.matches(waitIn);
  } catch (cause) {
    throw new TypeError(
      `hydrateTags: waitIn (${show(waitIn)}) is no selector. Give one such as "astro-island[ssr]".`,
      { cause },
    );
  }
  served.open = (host, inside, job) => {
    // Its children may be yet to come. The Bridge runs again when the page is parsed.
    if (document.readyState === 'loading') return false;
    const part = waitIn && host.closest(waitIn);
    if (!part) return open(host, inside);
    afterChange(part, job);
    return false;
  };
  for (const job of served.waiting) schedule(job);
  served.waiting.clear();
  flush();
}

import { firstRender } from '@tansy/html/internal';

const watchers = new Set<(always?: boolean) => void>();
// Most widgets on a page have one language, and reading a tag is slow.
let last: [lang: string, canonical: string | undefined] | undefined;
let observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** The nearest `lang` around an element, through shadow roots, if it is a valid language tag. */
export function languageOf(element: Element): string | undefined {
  const lang = element.closest('[lang]')?.getAttribute('lang');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (lang == null) return host instanceof Element ? languageOf(host) : undefined;
  return canonical(lang);
}

/** The language of the place that a server, or hydration, is rendering. */
export function firstLanguage(): string | undefined {
  const lang = firstRender?.language;
  return lang && canonical(lang);
}

function canonical(lang: string): string | undefined {
  try {
    if (lang !== last?.[0]) last = [lang, Intl.getCanonicalLocales(lang.replaceAll('_', '-'))[0]];
    return last[1];
  } catch {
    return undefined;
  }
}

// Made out here, as a closure inside `watchLanguage` would keep its first widget for good.
const tellAll = (): void => watchers.forEach((watcher) => watcher());

/** Calls `changed` when a `lang` in the element's tree or document changes. Returns what stops it. */
export function watchLanguage(element: Element, changed: (always?: boolean) => void): () => void {
  observer ??= new MutationObserver(tellAll);
  for (const root of [element.getRootNode(), element.ownerDocument]) {
    if (!observed.has(root)) observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    observed.add(root);
  }
  watchers.add(changed);
  return () => {
    watchers.delete(changed);
    if (watchers.size) return;
    observer!.disconnect();
    observed = new WeakSet();
  };
}

/** Tells every watcher that the strings of its language may have changed. */
export function languagesChanged(): void {
  for (const watcher of watchers) watcher(true);
}

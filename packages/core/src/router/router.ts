import { actAs, acting, afterCommit, hold, server, show } from '@tansy/html/internal';
import { atom } from '../atoms/atom.js';
import type { Atom, ReadonlyAtom } from '../atoms/types.js';
import { effect, Watcher } from '../atoms/effect.js';
import { own, perRequest } from '../atoms/owner.js';
import type { Handle } from '../orders/order.js';
import type { Sink, Source } from '../orders/source.js';
import { hashAddress, pathAddress } from './address.js';
import { type Browser, connect } from './browser.js';
import { type Guard, Guards } from './guards.js';
import { type LazyPage, lazyPage } from './lazy-page.js';
import { REQUEST_ROUTING, type RequestRouting } from './request.js';
import type { Arguments, Route } from './route-types.js';
import type { Routes, UrlOptions } from './routes.js';

/** Options of {@link router}. */
export interface RouterOptions<Current> {
  /** Where the route is kept: in the path (the default), or after `#`, which needs nothing of the server. */
  mode?: 'history' | 'hash';
  /** In history mode, the path that the app lives under, such as `/app`. */
  base?: string;
  /** The document's title. It follows the atoms that it reads. */
  title?: (route: Current) => string;
  /** The HTTP status that a server gives, such as 404 for a missing record. By default 200, or 404 for `notFound`. */
  status?: (route: Current) => number | undefined;
  /** Finds what takes the focus on a new page: by default the `h1` in `main`. `false` moves no focus. */
  focus?: false | (() => HTMLElement | null | undefined);
  /** `false` leaves the scroll position to the browser, but for links to a section. */
  scroll?: boolean;
}

/** Options of a router's `go`. */
interface GoOptions extends UrlOptions {
  /** Takes the place of the current entry in the history. */
  replace?: boolean;
}

/** Keeps a route and the browser's address in step. */
export interface Router<Entries> {
  /** The route that shows. */
  readonly route: ReadonlyAtom<Route<Entries>>;
  /** Each new route, for `orders.stream`. */
  readonly changes: Source<Route<Entries>>;
  /** The `href` of a link to a route. */
  readonly href: <Name extends keyof Entries>(
    name: Name,
    ...rest: Arguments<Entries[Name], UrlOptions>
  ) => string;
  /** Goes to a route: at once, unless a guard takes time to answer. */
  readonly go: <Name extends keyof Entries>(
    name: Name,
    ...rest: Arguments<Entries[Name], GoOptions>
  ) => void;
  /** Asks before the path or the query changes. It ends with the Element that calls this. */
  readonly guard: (guard: Guard<Route<Entries>>) => Handle;
  /** Loads something when a route first shows. Scrolling and focus wait for it. */
  readonly lazy: <Value>(
    name: keyof Entries,
    load: (signal: AbortSignal) => PromiseLike<Value>,
  ) => LazyPage<Value>;
  /** Ends it. One that an Element made ends with that Element. */
  readonly dispose: () => void;
}

const withoutSection = (url: string): string => url.split('#')[0]!;

/** Follows the browser's address, and takes over the links that stay in the app. Make one per page. */
export function router<Entries>(
  routes: Routes<Entries>,
  options: RouterOptions<Route<Entries>> = {},
): Router<Entries> {
  const current = perRequest(() => makeRouter(routes, options));
  return {
    route: { get: () => current().route.get(), peek: () => current().route.peek() },
    changes: (sink) => current().changes(sink),
    href: (name, ...rest) => current().href(name, ...rest),
    go: (name, ...rest) => current().go(name, ...rest),
    guard: (guard) => current().guard(guard),
    lazy(name, load) {
      const page = perRequest(() => current().lazy(name, load));
      return { get: () => page().get(), peek: () => page().peek(), retry: () => page().retry() };
    },
    dispose: () => current().dispose(),
  };
}

function makeRouter<Entries>(
  routes: Routes<Entries>,
  options: RouterOptions<Route<Entries>>,
): Router<Entries> {
  const { mode = 'history', base, title, status, focus, scroll = true } = options;
  if (mode !== 'history' && mode !== 'hash') {
    throw new TypeError(`router: ${show(mode)} is no mode. Use 'history' or 'hash'.`);
  }
  if (mode === 'hash' && base !== undefined) {
    throw new TypeError(
      `router: hash mode works under any path. Leave out the base ${show(base)}.`,
    );
  }
  let url = '/';
  let ended = false;
  const address = mode === 'hash' ? hashAddress(() => url) : pathAddress(base ?? '/');
  const urlOf = routes.url as (name: unknown, params: unknown, options?: UrlOptions) => string;
  const guards = new Guards<Route<Entries>>();
  const sinks = new Set<Sink<Route<Entries>>>();
  const lazyPages = new Set<LazyPage<unknown>>();

  /** Shows the route at `next` if the guards agree, once `accept` has put it in the address. */
  function navigate(next: string, accept: () => void): void {
    if (ended) return;
    const signal = guards.begin();
    const finish = (allowed: boolean): void => {
      if (signal.aborted) return;
      if (!allowed) return browser?.undo();
      accept();
      const before = url;
      url = browser?.read() ?? next;
      if (url === before) return;
      const route = routes.parse(url);
      hold(() => {
        current.set(route);
        for (const sink of sinks) sink.next(route);
      });
    };
    const answer =
      withoutSection(next) === withoutSection(url) || guards.allow(routes.parse(next), signal);
    if (typeof answer === 'object') answer.then(finish).catch((error) => host.fail(error));
    else finish(answer);
  }

  const visit = (next: string, replace = false): void =>
    navigate(next, () => browser?.write(next, replace));

  const { host, cancel } = own('router', () => {
    if (ended) return;
    ended = true;
    guards.end();
    titles.stop();
    browser?.stop();
    for (const sink of sinks) sink.end();
  });
  const loading = (): boolean => [...lazyPages].some((page) => page.peek().status === 'loading');
  const request = server?.copyOf<RequestRouting | undefined>(REQUEST_ROUTING, () => undefined);
  // With no DOM and no request, as in a test, the route is kept in memory.
  const browser: Browser | undefined =
    request?.connect(address, () => {
      const route = current.get();
      const fallback = route.name === 'notFound' ? 404 : undefined;
      return { title: title?.(route), status: status?.(route) ?? fallback };
    }) ??
    (globalThis.document &&
      connect({ host, address, scroll, focus, loading, follow: visit, moved: navigate }));
  url = browser?.read() ?? url;
  const current: Atom<Route<Entries>> = atom(routes.parse(url));

  const setTitle = (): void => {
    if (!ended) document.title = titles.track(() => title!(current.get()));
  };
  const titles = new Watcher(host, setTitle);
  // Not at once: it may read fields that its Element has yet to set.
  if (title && browser) afterCommit(host, setTitle);
  if (host.ended) cancel();

  return {
    route: { get: current.get, peek: current.peek },
    changes(sink) {
      sinks.add(sink);
      return () => sinks.delete(sink);
    },
    href: (name, ...[params, given]) => address.href(urlOf(name, params, given)),
    go: (name, ...[params, given]) => visit(urlOf(name, params, given), given?.replace),
    // Outside any Element, a guard belongs to the router's.
    guard: (guard) => actAs(acting ?? host, () => guards.add(guard)),
    lazy(name, load) {
      const page = lazyPage(
        () => current.get().name === name,
        load,
        () => browser?.reloading(),
      );
      lazyPages.add(page);
      effect(() => {
        if (page.get().status === 'loading') return browser?.loaded;
        return undefined;
      });
      own('lazy', () => lazyPages.delete(page));
      return page;
    },
    dispose: cancel,
  };
}

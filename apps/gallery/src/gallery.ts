import { Element, resource, router, routes } from 'tansy-ui/core';
import { Button, Callout, Skeleton } from 'tansy-ui/elements';
import { html, memo, onlyAndAbove, onlyAndBelow, ref } from 'tansy-ui/html';
import { notFound } from './pages/not-found.js';
import { pages } from './pages/pages.js';
import { header } from './shell/header.js';
import { navigation, outline, sticky } from './shell/navigation.js';
import { shell } from './shell/shell.styles.js';

// Each route is named by its own path.
const byRoute = new Map(pages.map((page) => [`/${page.path}` as const, page]));
const paths = routes(Object.fromEntries([...byRoute.keys()].map((path) => [path, path])));

function titleOf({ name }: { name: string }): string {
  const page = byRoute.get(name as `/${string}`);
  return page?.path === ''
    ? 'Tansy · A TypeScript UI kit'
    : `${page?.name ?? 'Page not found'} · Tansy`;
}

/** The whole site: header, navigation and the page that the address names. */
export class Gallery extends Element<'open' | 'close'> {
  router = router(paths, { mode: 'hash', title: titleOf });
  loads = new Map(
    [...byRoute].map(([name, page]) => [page, this.router.lazy(name, () => page.load())]),
  );
  closing = this.orders.stream(this.router.changes, () => 'close');
  drawer = resource(() => import('./shell/menu.js'), { lazy: true });
  menuOpen = false;
  main = ref();

  update(msg: 'open' | 'close') {
    this.menuOpen = msg === 'open';
    if (this.menuOpen && /idle|failed/.test(this.drawer.get().status)) this.drawer.load();
  }

  view() {
    const link = byRoute.get(this.router.route.get().name as `/${string}`);
    const load = link && this.loads.get(link);
    const { status, value: page } = load?.get() ?? { status: 'loaded', value: notFound };
    const retry = Button.build()
      .label('Try again')
      .size('small')
      .on('click', () => load?.retry());
    const waiting =
      status === 'failed'
        ? Callout.build()
            .tone('danger')
            .live()
            .trailing(retry)
            .add('This page could not be loaded.')
        : html.div().aria('busy', true).style(shell.waiting).add(Skeleton.build().lines(4));
    const skip = html
      .button()
      .style(shell.skip)
      .on('click', () => this.main.current?.querySelector('h1')?.focus({ preventScroll: true }))
      .add('Skip to content');
    const content = html
      .div()
      .key(link)
      .add(page ? memo([page], () => page.view()) : waiting);
    const sections = page?.sections ?? [];
    return html
      .div()
      .style(shell.root)
      .add(
        skip,
        header(),
        onlyAndBelow('sm', () => this.drawer.get().value?.menu(link?.path, this.menuOpen)),
        html
          .div()
          .style(shell.columns)
          .add(
            onlyAndAbove('md', () => navigation(link?.path).style(sticky)),
            html.main().ref(this.main).style(shell.main).dataset('wide', page?.wide).add(content),
            link && sections.length > 1 && onlyAndAbove('lg', () => outline(link.path, sections)),
          ),
      );
  }
}

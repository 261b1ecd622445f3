import { effect, Element, resource, type RouteOf, router } from 'tansy-ui/core';
import { Button, Callout, HeaderBar, SegmentedControl, Spinner } from 'tansy-ui/elements';
import { type Child, html } from 'tansy-ui/html';
import { applyTheme, defineTheme, savedScheme, type Scheme } from 'tansy-ui/themes';
import { homePage } from './home-page.js';
import { JoinPage, type Posted } from './join-page.js';
import { paths } from './routes.js';
import './page.css';

applyTheme(defineTheme({ name: 'seeds', brand: '#2f7d4f' }));

export interface AppProps {
  /** What the server made of a form that was sent with no script. */
  posted?: Posted;
}

const TITLES: Record<string, string> = { home: 'Seeds', join: 'Join' };

const link = (label: string, href: string) =>
  Button.build().label(label).href(href).variant('ghost').size('small');

const schemes = SegmentedControl.build<Scheme>()
  .label('Colours')
  .labelHidden()
  .size('small')
  .options([
    { value: 'system', label: 'Auto' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ]);

export default class App extends Element<never, AppProps> {
  // A server waits for this, and sends its value in the page. A real app would fetch it.
  stock = resource(async () => (await import('./plants.js')).plants);
  router = router(paths, {
    base: import.meta.env.BASE_URL,
    title: (route): string =>
      `${TITLES[route.name] ?? this.plantAt(route)?.name ?? 'Not found'} · Seed library`,
    status: (route) => (route.name === 'plant' && !this.plantAt(route) ? 404 : undefined),
  });
  plantPage = this.router.lazy('plant', () => import('./plant-page.js'));

  constructor() {
    super();
    // On a server, going elsewhere is a redirect.
    effect(() => {
      if (this.router.route.get().name === 'plants') this.router.go('home', {}, { replace: true });
    });
  }

  plantAt({ name, params }: RouteOf<typeof paths>) {
    return this.stock.get().value?.find(({ id }) => name === 'plant' && id === params.id);
  }

  page(): Child<never> {
    const { href } = this.router;
    const route = this.router.route.get();
    if (route.name === 'home') return homePage(this.stock.get().value ?? [], href);
    if (route.name === 'join') return JoinPage.build().posted(this.props.posted);
    if (route.name === 'plant') {
      const [plant, code] = [this.plantAt(route), this.plantPage.get()];
      if (plant && code.value) return code.value.plantPage(plant, href);
      const states = [code.status, this.stock.get().status];
      if (states.includes('loading')) return Spinner.build().label('Loading');
      if (states.includes('failed')) return Callout.build().tone('danger').add('It did not load.');
    }
    return [html.h1().add('Not found'), html.p().add('Nothing grows at this address.')];
  }

  view() {
    const { href } = this.router;
    const links = html.nav().add(link('Seeds', href('home')), link('Join', href('join')));
    const bar = HeaderBar.build().heading('Seed library').level(2).add(links);
    return [bar.trailing(schemes.bind(savedScheme())), html.main().add(this.page())];
  }
}

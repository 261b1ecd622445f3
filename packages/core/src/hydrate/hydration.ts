import {
  actAs,
  acting,
  Adoption,
  asFirstRender,
  type Difference,
  hold,
  type Host,
  type Readable,
  reader,
  type Reader,
} from '@tansy/html/internal';
import type { Loader, Loads } from '../atoms/loader.js';
import { LiveInstance } from '../element/live-instance.js';
import { asker, idOf, type PageState, type Section, type Seed, seedKey } from './page-state.js';

/** How the page's address compares with the one that it was rendered for. */
function compareAddress(url: string | undefined): 'same' | 'query' | 'other' {
  if (url === undefined) return 'same';
  const [path = '', query = ''] = url.split(/(?=\?)(.*)/);
  const bare = (text: string): string => text.replace(/\/(index\.html)?$/, '');
  // In hash mode, a server never learns the route.
  if (bare(path) !== bare(location.pathname) || /^#\/./.test(location.hash)) return 'other';
  return query === location.search ? 'same' : 'query';
}

/** Each page's seeds, by who took them. A module's resource has one, in the first section that reads it. */
const seedsIn = /* @__PURE__ */ new WeakMap<PageState, WeakMap<Loader, Seed>>();

/** The first render of one section of a server's page. */
export class Hydration implements Loads, Readable {
  #adoption: Adoption | undefined;
  #language: string | undefined;
  #ids = 0;
  readonly #address: ReturnType<typeof compareAddress>;
  /** Who has asked for the seeds of each key. */
  readonly #takers = new Map<string, Loader[]>();
  readonly #seeds: WeakMap<Loader, Seed>;
  readonly #sown = new Set<Loader>();
  /** Those whose values may not be this visitor's. */
  readonly #doubted = new Set<Loader>();
  readonly #redone = new Set<Reader>();
  /** The Elements that show what the server could not know. */
  readonly #excused = new Set<Host | undefined>();
  #excuses = 0;

  constructor(
    readonly app: string,
    readonly page: PageState,
    readonly section: Section,
    parent: ParentNode,
  ) {
    this.#address = compareAddress(page.url);
    seedsIn.set(page, (this.#seeds = seedsIn.get(page) ?? new WeakMap()));
    const { host = parent } = parent as Partial<ShadowRoot>;
    this.#language = (host as Element).closest?.('[lang]')?.getAttribute('lang') ?? undefined;
  }

  get language(): string | undefined {
    const own = this.#adoption?.language;
    // The server went by the request, and the page's `lang` wins here.
    if (own === undefined && this.#language !== this.page.locale) this.differs();
    return own ?? this.#language;
  }

  nextId(): string {
    const { ids } = this.section;
    const at = this.#ids++;
    // One more than the server made is named so that no other section has it.
    const extra = `${this.page.sections.indexOf(this.section)}x${at}`;
    return idOf(this.app, ids ? (ids[at] ?? extra) : at);
  }

  differs(): void {
    this.#excused.add(acting);
    this.#excuses++;
  }

  redoLater(): void {
    if (!reader) return;
    this.#redone.add(reader);
    (reader.reads ??= new Set()).add(this);
  }

  forget(done: Reader): void {
    this.#redone.delete(done);
  }

  #take(loader: Loader, host: Host, isOwn: boolean): void {
    const key = seedKey(host, isOwn, asker());
    const takers = this.#takers.get(key) ?? [];
    const seed = (this.#address !== 'other' && this.section.seeds?.[key]?.[takers.length]) || 0;
    takers.push(loader);
    this.#takers.set(key, takers);
    this.#seeds.set(loader, seed);
  }

  made(loader: Loader): void {
    if (!loader.isCode && loader.host instanceof LiveInstance)
      this.#take(loader, loader.host, true);
  }

  read(loader: Loader): void {
    // A page's code that has failed to come is no mistake of its view.
    if (loader.isCode) return void (loader.state.peek().status === 'failed' && this.differs());
    const isShared = !(loader.host instanceof LiveInstance);
    if (isShared && !this.#seeds.has(loader) && acting instanceof LiveInstance)
      this.#take(loader, acting, false);
    if (this.#seeds.get(loader) === 'failed') this.differs();
    if (!this.#sown.has(loader) && loader.state.peek().status !== 'loaded') this.takeLoad(loader);
  }

  takeLoad(loader: Loader): boolean {
    const seed = this.#seeds.get(loader);
    if (typeof seed !== 'object') return false;
    const [value, follows] = seed;
    this.#sown.add(loader);
    loader.set(value);
    if (!follows) return true;
    // Only a call tells which atoms it reads. The signal keeps it from fetching.
    const excuses = this.#excuses;
    const call = async (): Promise<unknown> =>
      actAs(loader.host, () => loader.watcher.track(() => loader.fetcher(AbortSignal.abort())));
    call().catch(() => {});
    if (this.#excuses > excuses || this.#address === 'query') this.#doubted.add(loader);
    return true;
  }

  /** Adopts the nodes from `first` up to `end` in a render, whose first place is `open`. */
  adopt(open: unknown, host: Host, first: ChildNode | null, end: Node, render: () => void): void {
    const adoption = (this.#adoption = new Adoption(end.parentNode!, first, end, this.section));
    hold(() => asFirstRender(this, () => adoption.run(open, host, render)));
  }

  /** Its render, while that is under way. */
  get adoption(): Adoption | undefined {
    return this.#adoption;
  }

  /** Brings what the user did to the views, and has them show what the server could not. */
  finish(): void {
    const adoption = this.#adoption;
    this.#adoption = undefined;
    // Where a view has other elements than the server's, it may have other Elements, with their values.
    const rebuilt = new Set(
      adoption?.differences.map(({ host, wanted }) => wanted instanceof Node && host),
    );
    for (const each of this.#redone) each.changed();
    const mixed = this.#mixed();
    for (const loader of this.#sown) {
      if (mixed.has(loader)) loader.cancel();
      if (mixed.has(loader) || this.#doubted.has(loader) || rebuilt.has(loader.host)) loader.load();
    }
    // A later section must not bring back a value that the app has moved on from.
    for (const loader of [...this.#sown, ...[...this.#takers.values()].flat()])
      if (loader.state.peek().status !== 'idle') this.#seeds.set(loader, 0);
    adoption?.finish((difference) => this.#isMistake(difference));
  }

  /** Those that may have got another's value, as the server had more or fewer of their key. */
  #mixed(): Set<Loader> {
    const { seeds } = this.section;
    return new Set(
      [...this.#takers].flatMap(([key, all]) => (all.length === seeds?.[key]?.length ? [] : all)),
    );
  }

  #isMistake({ host, sent, wanted }: Difference): boolean {
    if (this.#address !== 'same') return false;
    for (let at: Host | undefined = host; at; at = (at as LiveInstance).parent)
      if (this.#excused.has(at)) return false;
    const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    const isAbroad = `${locale} ${timeZone}` !== this.page.machine;
    // A date or a number, each written as its machine writes it.
    return !(
      isAbroad && [sent, wanted].every((text) => typeof text === 'string' && /\p{Nd}/u.test(text))
    );
  }
}

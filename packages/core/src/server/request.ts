import {
  acting,
  actAs,
  asFirstRender,
  asReader,
  foreignScope,
  hold,
  type Host,
  reader,
  type Reader,
  type Stamp,
  stopReading,
  viewing,
} from '@tansy/html/internal';
import { untracked } from '../atoms/atom.js';
import type { Loader, Loads } from '../atoms/loader.js';
import { REQUEST_OWNER } from '../atoms/owner.js';
import type { ResourceState } from '../atoms/types.js';
import type { Instance, OnError } from '../element/instance.js';
import { LiveInstance } from '../element/live-instance.js';
import type { Recipe } from '../element/recipe.js';
import {
  type Asker,
  asker,
  idOf,
  type Section,
  type Seed,
  seedKey,
} from '../hydrate/page-state.js';
import { type PageFacts, REQUEST_ROUTING } from '../router/request.js';
import { beginRequest, type Copies, within } from './context.js';
import type { Encoder } from './encode.js';
import { type Entry, Run, sectionOf, type Source } from './log.js';
import { Pass } from './pass.js';
import { Routing } from './routing.js';
import { requestRuntime } from './runtime.js';
import { type HearsComputed, noteInComputed } from './trace.js';

/** What a request is for. */
export interface Asked {
  readonly id: string;
  readonly url: string;
  readonly locale: string;
  /** Gives the date in the visitor's time zone, if that is known. */
  readonly today: ((at?: Date) => string) | undefined;
  readonly onError: OnError;
  /** Whether the root is in a shadow root of its own, and so names its parts. */
  readonly shadow?: boolean;
}

/** What a pass made, with the state that the views saw. */
export interface Draft extends PageFacts {
  readonly pass: Pass;
  /** How much of the pass's log was made by its end. The messages that follow it add more. */
  readonly logged: number;
  readonly states: ReadonlyMap<Loader, ResourceState<unknown>>;
}

/** The class of the Element that owns, in a request, what a module made. */
class Page {}

/** One app, run for one visitor. */
export class Request implements Loads, HearsComputed {
  readonly routing: Routing;
  /** Runs when a resource that was loading no longer is. */
  onSettle: (() => void) | undefined;
  /** What `onError` has thrown. */
  failure: [unknown] | undefined;
  readonly #asked: Asked;
  readonly #copies: Copies = new Map();
  readonly #owner: Instance;
  readonly #leave = beginRequest(this.#copies);
  readonly #read = new Set<Loader>();
  readonly #sources = new Map<unknown, Source>();
  /** Follows the resources that are loading. Code after an `await` may load, set or cancel one outside any step. */
  readonly #waiter: Reader = {
    reads: undefined,
    changed: () => void Promise.resolve().then(() => this.onSettle?.()),
  };
  #root: Instance | undefined;
  #pass: Pass;
  #passes = 0;
  #ids = 0;

  constructor(asked: Asked) {
    this.#asked = asked;
    this.routing = new Routing(asked.url);
    this.#pass = new Pass(asked.locale);
    this.#owner = this.#instanceOf({ Class: Page, props: {}, handlers: [] });
    this.#copies.set(REQUEST_OWNER, this.#owner).set(REQUEST_ROUTING, this.routing);
  }

  #instanceOf(recipe: Recipe): Instance {
    const { onError, shadow } = this.#asked;
    const runtime = this.#owner?.runtime ?? {
      ...requestRuntime(
        (work) => this.step(work),
        () => this.#pass.views.doubtAll(),
      ),
      shadow,
    };
    return new LiveInstance(recipe, {
      parent: foreignScope.host,
      inline: false,
      send() {},
      onError,
      runtime,
    });
  }

  /** Runs some of the request's code, apart from whatever code called it. */
  step<T>(work: () => T): T {
    return within(this.#copies, () =>
      asFirstRender(this, () => actAs(undefined, () => asReader(undefined, work))),
    );
  }

  /** Makes the root. It throws if the constructor does. */
  start(recipe: Recipe): void {
    this.step(() => (this.#root = this.#instanceOf(recipe)).construct());
  }

  /** Runs every view. As in a browser, the messages that this causes wait until it is over. */
  render(stamps: readonly Stamp[] = []): Draft {
    if (this.#passes++) this.#pass = new Pass(this.#asked.locale, this.#pass);
    const pass = this.#pass;
    const root = this.#root!;
    pass.stamp(stamps);
    return this.step(() =>
      hold(() => {
        pass.write(root);
        let facts: PageFacts = { title: undefined, status: undefined };
        try {
          facts = this.routing.facts();
        } catch (error) {
          root.fail(error);
        }
        const states = new Map([...this.#read].map((loader) => [loader, loader.state.peek()]));
        return { ...facts, pass, logged: pass.log.length, states };
      }),
    );
  }

  /** The resources that were read, and are still loading. */
  loading(): Loader[] {
    if (!this.#read.size) return [];
    return this.step(() =>
      asReader(this.#waiter, () =>
        [...this.#read].filter(({ state }) => state.peek().status === 'loading' && state.get()),
      ),
    );
  }

  /** What hydration needs for each section of a draft. */
  sectionsOf({ pass, logged, states }: Draft, encoder: Encoder): Section[] {
    const seedOf = (loader: Loader): Seed => {
      const state = states.get(loader);
      if (state?.status !== 'loaded') return state?.status === 'failed' ? 'failed' : 0;
      const of = loader.host === this.#owner ? '' : ` of ${loader.host.name}`;
      return [
        encoder.encode(state.value, `in a resource${of}, value`),
        loader.watcher.reads ? 1 : 0,
      ];
    };
    const seen = new Set<Loader>();
    const page = sectionOf(pass.log.slice(0, logged), pass, !pass.sections.length, seen, seedOf);
    const sections: Section[] = [];
    for (const section of pass.sections.toSorted((a, b) => a.level - b.level))
      sections[pass.sections.indexOf(section)] = sectionOf(
        section.entries,
        section,
        false,
        seen,
        seedOf,
      );
    return [...sections, page];
  }

  /** Ends every Element, which aborts what they were loading. */
  end(): void {
    this.step(() =>
      hold(() => {
        const { placed, views } = this.#pass;
        stopReading(this.#waiter);
        views.stop();
        for (let index = placed.length; index--;) {
          const instance = placed[index]!.instance as LiveInstance;
          // Most have started nothing, and their parents are about to end too.
          if (instance.cleanups.size) instance.end();
          else instance.ended = true;
        }
        this.#root?.end();
        this.#owner.end();
      }),
    );
    this.#leave();
  }

  get language(): string | undefined {
    return this.#pass.language;
  }

  today(at?: Date): string | undefined {
    return this.#asked.today?.(at);
  }

  nextId(): string {
    const id = this.#ids++;
    this.#pass.log.push({ owner: this.#acting() ?? this.#root!, id });
    return idOf(this.#asked.id, id);
  }

  differs(): void {}

  redoLater(): void {}

  #acting(): Instance | undefined {
    return this.#isElement(acting) ? acting : undefined;
  }

  #isElement(host: Host | undefined): host is Instance {
    return host instanceof LiveInstance && host !== this.#owner;
  }

  #sourceOf(asking: unknown, isLate: boolean): Source {
    if (!this.#sources.has(asking)) this.#sources.set(asking, { rank: this.#sources.size, isLate });
    return this.#sources.get(asking)!;
  }

  #entryOf(loader: Loader, owner: Instance, isOwn: boolean, by: Asker): Entry {
    const key = seedKey(owner, isOwn, by);
    if (by === 'effect') {
      const source = this.#sourceOf(reader, !!owner.element);
      return { owner, loader, key, source, run: Run.current() };
    }
    if (!isOwn) return { owner, loader, key, isRepeated: !!viewing };
    // A view that keeps what it has made, such as a resource for each row, may make more in each pass.
    const source = by === 'other' ? undefined : this.#sourceOf(this.#passes, this.#passes > 1);
    return { owner, loader, key, source };
  }

  made(loader: Loader): void {
    const { host, isCode } = loader;
    if (isCode) this.#pass.hasCode = true;
    else if (this.#isElement(host)) this.#pass.log.push(this.#entryOf(loader, host, true, asker()));
  }

  read(loader: Loader): void {
    this.#read.add(loader);
    if (!noteInComputed(loader)) this.#note(loader, asker());
  }

  readComputed(loader: Loader): void {
    this.#read.add(loader);
    this.#note(loader, 'computed');
  }

  #note(loader: Loader, by: Asker): void {
    const pass = this.#pass;
    const owner = this.#acting();
    if (loader.isCode) {
      // Outside a view, what is read reaches the page through the Element that read it.
      const shower = viewing ? pass.shown : owner;
      if (loader.state.peek().status === 'loaded') pass.showingCode.add(shower);
    } else if (owner && !this.#isElement(loader.host))
      pass.log.push(this.#entryOf(loader, owner, false, by));
  }

  takeLoad(
    loader: Loader,
    signal: AbortSignal,
    settle: (next: ResourceState<never>) => void,
  ): boolean {
    const { fetcher, watcher, isCode } = loader;
    const loadCode = (): unknown =>
      asFirstRender(undefined, () => actAs(undefined, () => untracked(() => fetcher(signal))));
    const fetch = isCode
      ? () => within(this.#copies, loadCode, (work) => this.step(work))
      : () => watcher.track(() => fetcher(signal));
    const finish = (next: ResourceState<unknown>): void => {
      if (signal.aborted) return;
      // Data may be missing in the usual course, but code that does not load is a fault.
      if (isCode && next.status === 'failed') this.#asked.onError(next.error, loader.host.name);
      this.step(() => settle(next as ResourceState<never>));
      this.onSettle?.();
    };
    new Promise((resolve) => resolve(fetch())).then(
      (value) => finish({ status: 'loaded', value }),
      (error: unknown) => finish({ status: 'failed', error }),
    );
    return true;
  }
}

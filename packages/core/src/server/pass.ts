import {
  actAs,
  asViewOf,
  MarkupWriter,
  rangeAround,
  ServedStyles,
  type Tally,
} from '@tansy/html/internal';
import { INSTANCE, type Instance } from '../element/instance.js';
import { LiveInstance } from '../element/live-instance.js';
import { type Placement, unroutable } from '../element/mount.js';
import { RecipeBuilder } from '../element/props-builder.js';
import type { Recipe } from '../element/recipe.js';
import { OtherView } from '../element/view-of.js';
import { sectionLabel } from '../hydrate/page-state.js';
import { type Entry, lastingEntries } from './log.js';
import { type Placed, Places } from './places.js';
import { Views } from './views.js';

/** The empty ranges of blank Elements, and the section that follows them, if one does. */
const BLANKS = /(?:<!--\[\d+:--><!--\]-->\s*)+(<!--\[\d+:\d)?/g;

/** One walk over an app's views. Another follows when a resource that they read has loaded. */
export class Pass extends MarkupWriter {
  markup = '';
  /** In the order in which hydration will ask. */
  readonly log: Entry[] = [];
  /** The views that wait in the browser for a lazy page. `level` counts those that each is inside. */
  readonly sections: (Tally & { readonly entries: Entry[]; level: number })[] = [];
  readonly views = new Views();
  readonly placed: Placed[] = [];
  /** The Elements that own or show a lazy page. */
  readonly showingCode: Set<unknown>;
  /** Whether the root's own view failed. */
  hasFailed = false;
  /** Whether the app has a lazy page. */
  hasCode = false;
  /** Whether the view being written would not have run again in a browser. */
  #isCurrent = false;
  readonly #lastViews: Views | undefined;
  readonly #earlier: Places | undefined;
  readonly #lasting: Map<Instance, Entry[]> | undefined;

  constructor(language: string, last?: Pass) {
    super(new ServedStyles(), language);
    this.showingCode = last?.showingCode ?? new Set();
    if (!last) return;
    this.hasCode = last.hasCode;
    this.#lastViews = last.views;
    this.#earlier = new Places(last.placed);
    this.#lasting = lastingEntries([
      ...last.log,
      ...last.sections.flatMap(({ entries }) => entries),
    ]);
  }

  /** The Element whose view is being written. */
  get shown(): unknown {
    return this.host;
  }

  /** Writes the whole app. */
  write(root: Instance): void {
    this.log.push(...(this.#lasting?.get(root) ?? []));
    this.markup = this.#show(root, undefined, 4);
    if (this.hasCode) {
      const trim = (found: string, section?: string): string =>
        section ? found : found.replace(/<[^>]*>/g, '');
      this.markup = this.markup.replace(BLANKS, trim);
    }
    this.#lastViews?.stop();
    this.#earlier?.endRest();
  }

  protected element(value: object, depth: number): string | undefined {
    if (value instanceof RecipeBuilder) return this.#build(value.$, depth);
    if (value instanceof OtherView) return this.#show(value.$.instance, value.$.view, depth);
    const instance = (value as { [INSTANCE]?: Instance })[INSTANCE];
    return instance && this.#show(instance, undefined, depth);
  }

  #build(recipe: Recipe, depth: number): string {
    if (recipe.mapper) throw unroutable(recipe);
    if (recipe.Class.plain) return this.region(recipe.Class.plain(recipe), depth);
    const parent = this.host as Instance;
    const way = this.way();
    let instance = this.#earlier?.take(way, recipe, parent, this.#isCurrent);
    if (instance) this.log.push(...(this.#lasting?.get(instance) ?? []));
    else {
      // No user acts here, so only a constructor has messages for a parent. The browser brings them.
      instance = new LiveInstance(recipe, { parent, inline: true, send: ignore });
      try {
        instance.construct();
      } catch (error) {
        instance.fail(error);
        return '';
      }
    }
    this.placed.push({ way, instance });
    return this.#show(instance, undefined, depth);
  }

  #show(instance: Instance, view: Placement['view'], depth: number): string {
    if (instance.ended) return '';
    const { host, elements, weight } = this;
    const { element } = instance;
    const from = this.log.length;
    const wasCurrent = this.#isCurrent;
    const inner = this.sections.length;
    const run = (): string => this.region(view ? view(element as never) : element.view(), depth);
    let markup = '';
    this.host = instance;
    this.#isCurrent = !!this.#lastViews?.isCurrent(instance);
    instance.epoch++;
    try {
      // Most pages need one pass, and so the first follows nothing.
      const follow = this.#lastViews ? () => this.views.follow(instance, run) : run;
      markup = actAs(instance, () => asViewOf(instance, follow));
    } catch (error) {
      this.hasFailed ||= !instance.parent;
      instance.fail(error);
    }
    this.host = host;
    this.#isCurrent = wasCurrent;
    if (!this.showingCode.size || !this.showingCode.has(instance)) {
      // With no range of its own, hydration would take the section after it for this Element's.
      const isBlank = this.hasCode && this.elements === elements && !markup.trim();
      return isBlank ? rangeAround(sectionLabel(instance), '') + markup : markup;
    }
    for (const section of this.sections.slice(inner)) section.level++;
    const entries = this.log.splice(from);
    const count = this.sections.push({
      elements: this.elements - elements,
      weight: this.weight - weight,
      entries,
      level: 0,
    });
    // Its elements are still among those of the section around it, which passes over them.
    this.weight = weight;
    return rangeAround(sectionLabel(instance) + (count - 1), markup);
  }
}

function ignore(): void {}

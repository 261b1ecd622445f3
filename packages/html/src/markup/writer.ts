import { noChange, nothing } from 'lit-html';
import { isDirectiveResult, isTemplateResult } from 'lit-html/directive-helpers.js';
import { ListView } from '../builders/each.js';
import { type Link, MARKUP, type Spec, WRAPS } from '../builders/spec.js';
import type { ListState } from '../render/list.js';
import { MEMO, type MemoState } from '../render/memo-spot.js';
import { cannotRender } from '../render/region.js';
import { asViewOf, foreignScope, type Host, MAX_DEPTH, tooDeep } from '../render/scope.js';
import { escapeText } from './escape.js';
import { TagWriter } from './tag-writer.js';
import { labelOf, rangeAround } from './terms.js';

interface Other {
  readonly [WRAPS]?: { readonly child: unknown };
  readonly [MEMO]?: MemoState;
  readonly [MARKUP]?: string;
  readonly view?: unknown;
}

function needsBrowser(what: string): TypeError {
  return new TypeError(
    `A server cannot render ${what}. Write it with builders, or wrap it in clientOnly(() => …).`,
  );
}

/**
 * Writes children as markup, with no DOM. It goes through them in the order that a browser's render does,
 * and contains a failure where that would. What an Element is, it leaves to a subclass.
 */
export abstract class MarkupWriter extends TagWriter {
  /** Who answers for the place being written. */
  protected host: Host = foreignScope.host;
  /** For each step from the root to that place: a key or an index, and the child that is there. */
  readonly #steps: unknown[] = [];
  #length = 0;

  /** The markup of an Element or its props builder. For any other object, nothing. */
  protected abstract element(value: object, depth: number): string | undefined;

  /** The way to the place being written. A later render has the same way to a place that it keeps. */
  protected way(): unknown[] {
    return this.#steps.slice(0, this.#length);
  }

  protected children(values: readonly unknown[], depth: number): string {
    let markup = '';
    for (let index = 0; index < values.length; index++) {
      const value = values[index] as Partial<Spec> | null | undefined;
      // Most children are plain tags around one text, where nothing can fail and no Element needs a way.
      const isLeaf =
        typeof value === 'object' && value?.$tag && depth < MAX_DEPTH && this.isLeaf(value as Spec);
      markup += isLeaf ? this.tag(value as Spec, depth + 1) : this.#child(value, index, depth);
    }
    return markup;
  }

  /** The markup of what a view gave. */
  protected region(value: unknown, depth: number): string {
    return Array.isArray(value) ? this.children(value, depth) : this.#child(value, 0, depth);
  }

  protected tryState(read: () => Link<unknown> | undefined): Link<unknown> | undefined {
    try {
      return read();
    } catch (error) {
      return void this.host.fail(error);
    }
  }

  #child(value: unknown, place: unknown, depth: number): string {
    if (typeof value === 'string') {
      this.weight += value.length;
      return escapeText(value);
    }
    if (typeof value === 'number' || typeof value === 'bigint')
      return this.#child(String(value), place, depth);
    if (value == null || typeof value === 'boolean') return '';
    const at = this.#length;
    const { $tag: tag, $key: key } = value as Partial<Spec>;
    this.#steps[at] = key ?? place;
    this.#steps[at + 1] = tag;
    this.#length = at + 2;
    let markup = '';
    try {
      if (depth >= MAX_DEPTH) throw tooDeep();
      markup = tag ? this.tag(value as Spec, depth + 1) : this.#other(value, depth);
    } catch (error) {
      this.host.fail(error);
    }
    this.#length = at;
    return markup;
  }

  #other(value: unknown, depth: number): string {
    if (value === nothing || value === noChange) return '';
    if (typeof value !== 'object' || !value) throw cannotRender(value);
    if (Array.isArray(value)) return this.children(value, depth + 2);
    const element = this.element(value, depth + 2);
    if (element !== undefined) return element;
    if (value instanceof ListView) return this.#list(value.$, depth + 2);
    const { [WRAPS]: wrapped, [MEMO]: memo, [MARKUP]: markup } = value as Other;
    if (wrapped) return this.#child(wrapped.child, 0, depth);
    if (memo) return this.#view(memo.view, memo.writer, 0, depth + 1);
    if (MARKUP in value) return markup ? rangeAround(labelOf(markup), markup) : '';
    if ('view' in value && typeof value.view === 'function')
      return this.#child(value.view(), 0, depth + 1);
    if (isTemplateResult(value)) throw needsBrowser('a lit-html template');
    if (isDirectiveResult(value)) throw needsBrowser('a lit-html directive');
    if ('nodeType' in value) throw needsBrowser('a DOM node');
    if (Symbol.iterator in value)
      return this.children([...(value as Iterable<unknown>)], depth + 2);
    throw cannotRender(value);
  }

  #view(view: () => unknown, writer: Host | undefined, place: unknown, depth: number): string {
    return asViewOf(writer, () => {
      try {
        return this.#child(view(), place, depth);
      } catch (error) {
        (writer ?? this.host).fail(error);
        return '';
      }
    });
  }

  #list({ items, keyOf, view, writer }: ListState, depth: number): string {
    const all = asViewOf(writer, items);
    let markup = '';
    for (let index = 0; index < all.length; index++) {
      const item = all[index];
      markup += this.#view(() => view(item, index), writer, keyOf(item, index), depth + 1);
    }
    return markup;
  }
}

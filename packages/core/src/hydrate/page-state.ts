// What travels in a page, from `renderToString` to `hydrate`.
import { hash, type Host, reader, type Tally, viewing } from '@tansy/html/internal';
import { outside } from '../atoms/atom.js';
import { Watcher } from '../atoms/effect.js';
import type { Instance } from '../element/instance.js';

/** The attribute of the `<script>` that holds a page's state, and of its `<style>`. Its value is the app's id. */
export const APP_MARK = 'data-tansy-app';

/** The version of {@link PageState}. */
export const VERSION = 1;

/** A resource's value and whether its fetcher read atoms, or that the browser cannot show what the server did, or that it has no value. */
export type Seed = readonly [value: unknown, follows: 0 | 1] | 'failed' | 0;

/** A piece of the page that is hydrated in one go. Each list is in the order in which a render asks. */
export interface Section extends Tally {
  /** The numbers of its ids, unless they count up from 0. */
  readonly ids?: readonly number[] | undefined;
  /** By {@link seedKey}. */
  readonly seeds?: Readonly<Record<string, readonly Seed[]>> | undefined;
}

/** All that hydration needs beside the markup. */
export interface PageState {
  readonly v: number;
  readonly props: Readonly<Record<string, unknown>>;
  readonly locale: string;
  /** The server's own locale and time zone, in which a view writes what names none. */
  readonly machine: string;
  /** The path and the query, if a router read them. */
  readonly url?: string | undefined;
  /** The last is the page itself. Each other is the view of an Element that waits for a lazy page. */
  readonly sections: readonly Section[];
  /** Whether some value is in the form that `encode` gives. */
  readonly tagged?: boolean | undefined;
}

/** The id that has this number, in the app that has this id. */
export function idOf(app: string, number: number | string): string {
  return `tansy-${app}-${number}`;
}

/** The start of the label of an Element's section. It tells the Element from its parent and its first child. */
export function sectionLabel(instance: Instance): string {
  let level = 0;
  for (let at = instance.parent; at; at = at.parent) level++;
  return `${level}:`;
}

/** How many values inside one prop go into its gist. */
const MAX_VALUES = 32;

/** Whether a value is an array or a plain object. */
export function isPlainData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Empty for what one side may lack, such as a function. */
function gistOfValue(value: unknown, room: { left: number }): string {
  if (value === undefined || typeof value === 'function') return '';
  if (typeof value !== 'object' || !value) return `=${String(value as string)};`;
  if (!isPlainData(value)) return '';
  const isList = Array.isArray(value);
  let gist = isList ? `[${value.length}` : '{';
  for (const name of isList ? value.keys() : Object.keys(value)) {
    if (room.left-- <= 0) break;
    // A getter may read atoms.
    const inner = gistOfValue(Object.getOwnPropertyDescriptor(value, name)?.value, room);
    if (inner) gist += name + inner.slice(0, 500);
  }
  return gist;
}

/** What of some props is the same in every bundle, and tells one Element from another. */
export function gistOf(props: Readonly<Record<string, unknown>>): string {
  let gist = '';
  for (const name in props) {
    const inner = gistOfValue(props[name], { left: MAX_VALUES });
    if (inner) gist += name + inner;
  }
  return gist;
}

/** The kinds of code that ask for resources. The two sides agree on the order within each, but not across them. */
export type Asker = 'computed' | 'effect' | 'view' | 'other';

/** The kind of code that is running. A fetcher counts as an effect. */
export function asker(): Asker {
  if (reader === outside) return 'computed';
  return reader instanceof Watcher ? 'effect' : viewing ? 'view' : 'other';
}

/** Names the resources that an Element owns, or reads from a module. A class's name would not outlast minifying. */
export function seedKey(host: Host, isOwn: boolean, by: Asker): string {
  let text = isOwn + by;
  for (let at = host as Instance; at.parent; at = at.parent) {
    const { key, props } = at.recipe;
    text += `/${gistOf({ ...props, key })}`;
  }
  return hash(text);
}

// What travels in a page, from `renderToString` to `hydrate`.
import { hash, type Host, type Tally } from '@tansy/html/internal';
import type { Instance } from '../element/instance.js';

/** The attribute of the `<script>` that holds a page's state, and of its `<style>`. Its value is the app's id. */
export const APP_MARK = 'data-tansy-app';

/** The version of {@link PageState}. */
export const VERSION = 1;

/** A resource's value and whether its fetcher read atoms, or that it failed, or that it has no value. */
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

/** What of some props is the same in every bundle, and tells one Element from another. */
export function gistOf(props: Readonly<Record<string, unknown>>): string {
  let gist = '';
  for (const name in props) {
    const value = props[name];
    if (value === undefined) continue;
    const isPlain = value === null || (typeof value !== 'object' && typeof value !== 'function');
    gist += `${name}=${isPlain ? String(value as string) : Array.isArray(value) ? value.length : ''};`;
  }
  return gist;
}

/** Names the resources that an Element owns, or reads from a module. A class's name would not outlast minifying. */
export function seedKey(host: Host, isOwn: boolean): string {
  let text = String(isOwn);
  for (let at = host as Instance; at.parent; at = at.parent) {
    const { key, props } = at.recipe;
    text += `/${gistOf({ ...props, key })}`;
  }
  return hash(text);
}

// The pieces of markup that many elements share. A page in fewer pieces is quicker to send.
import { show } from '../base/show.js';
import type { Tag } from '../builders/spec.js';
import { escapeAttribute } from './escape.js';
import { TEXT_ONLY, VOID } from './terms.js';

/** A start tag with its classes. */
interface Start {
  /** Ready for more attributes. */
  readonly open: string;
  /** With no more. */
  readonly whole: string;
}

/** What depends on a tag's name alone. */
export interface Form extends Start {
  /** Empty for an element that has no content. */
  readonly close: string;
  /** Whether its attributes and children can be written as they are. */
  readonly isPlain: boolean;
  /** By the view's own classes. */
  readonly starts: Map<string, Start & { readonly own: string; readonly ruled: string }>;
}

const SPECIAL = /^(input|select|option|details|form|pre|listing|template)$/;
// Names and classes may come from users' data, so what is remembered has a limit.
const MAX_KNOWN = 500;
const attributes = new Map<string, string>();

/** One piece of text, where `+` would give a tree of them. */
const joined = (...pieces: string[]): string => pieces.join('');

function makeForm({ name, namespace }: Tag): Form {
  // After a <plaintext>, all the rest of a page is text.
  if (!/^[a-z][^\s/>\0]*$/i.test(name) || /^plaintext$/i.test(name))
    throw new TypeError(`A server cannot write the tag ${show(name)}. Use another.`);
  const lower = name.toLowerCase();
  return {
    open: joined('<', name),
    whole: joined('<', name, '>'),
    close: !namespace && VOID.test(lower) ? '' : joined('</', name, '>'),
    isPlain: !SPECIAL.test(lower) && !TEXT_ONLY.test(lower),
    starts: new Map(),
  };
}

/** The form of a tag, which the tag keeps. Throws if markup cannot hold it. */
export function formOf(tag: Tag & { form?: Form }): Form {
  return (tag.form ??= makeForm(tag));
}

/** The start of an element that has the view's classes, and those of its styles. */
export function startWith(form: Form, own: string, ruled: string): Start {
  let start = form.starts.get(own || ruled);
  if (start?.ruled !== ruled || start.own !== own) {
    const open = joined(
      form.open,
      ' class="',
      escapeAttribute(own),
      own && ruled && ' ',
      ruled,
      '"',
    );
    if (form.starts.size >= MAX_KNOWN) form.starts.clear();
    form.starts.set(own || ruled, (start = { open, whole: joined(open, '>'), own, ruled }));
  }
  return start;
}

/** An attribute up to its value. */
export function attributeStart(name: string): string {
  let start = attributes.get(name);
  if (!start) {
    if (attributes.size >= MAX_KNOWN) attributes.clear();
    attributes.set(name, (start = joined(' ', name, '="')));
  }
  return start;
}

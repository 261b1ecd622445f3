import { advice } from '#dev/html';
import { fault } from '../base/fault.js';
import { show } from '../base/show.js';
import { html } from './html.js';
import type { LazyMethods } from '../base/lazy-methods.js';
import type { HtmlTags } from './tags.generated.js';
import type { CUSTOM_EVENTS, TagBuilder } from './types.js';

/** A builder for a custom element of the type `Node`, which fires `Events` beside the usual ones. */
export type CustomBuilder<Node, Events = {}, Msg = never> = TagBuilder<
  {
    element: HTMLElement & Node & { readonly [CUSTOM_EVENTS]: Events };
    attributes: HtmlTags['div']['attributes'];
    void: false;
  },
  Msg
>;

const made = new Map<string, unknown>();

/**
 * A tag function for someone else's custom element. The type arguments give `.prop()` its properties
 * and `.on()` its events: `customTag<{ value: number }, { rate: CustomEvent<number> }>('star-rating')`.
 */
export function customTag<Node = {}, Events extends object = {}>(
  name: string,
): () => CustomBuilder<Node, Events> {
  if (typeof name !== 'string' || !/^[a-z][^\sA-Z/>]*$/.test(name) || !name.includes('-')) {
    throw fault(
      `customTag: ${show(name)} is no custom element's name.`,
      advice('Use lower case and a hyphen.'),
    );
  }
  // One function for a name, since tags compare by identity.
  if (!made.has(name)) made.set(name, (html as unknown as LazyMethods).$make(name));
  return made.get(name) as () => CustomBuilder<Node, Events>;
}

import { addRules, isContained, show } from '@tansy/html/internal';
import { checkRedefined } from '#dev/core';
import type { RuntimeClass } from '../element/recipe.js';
import type { CheckedDefaults, ElementClass, PropsOf, TYPES } from '../element/types.js';
import { declaredProps } from './attributes.js';
import { type Definition, definitions } from './definition.js';
import { hostClass, type HostMembers } from './host-class.js';
import { hostRules } from './host-rules.js';

/** Options of {@link define}. */
export interface DefineOptions {
  /** Renders in a shadow root, with slots for content. By default, if the class declares `children`. */
  shadow?: boolean;
  /** The host's CSS `display`. By default `block` with a shadow root, and else `inline-block`. */
  display?: string;
  /** A prop that lists items with a `value`. Each then gets, as its `content`, the slot of that name. */
  slotted?: string;
  /** A prop that takes the text inside the host, which then needs no shadow root for it. */
  text?: string;
}

type HostProps<Class extends ElementClass> = Omit<PropsOf<Class>, 'id' | 'class' | 'children'>;
type Details<Class extends ElementClass> = InstanceType<Class>[typeof TYPES]['events'];

/** The DOM events of the custom element for an Element class. */
export type HostEvents<Class extends ElementClass, Events = Details<Class>> = {
  [Name in keyof Events as Exclude<Name, 'click'>]: CustomEvent<Events[Name]>;
} & (Events extends { change: infer Value } ? { input: CustomEvent<Value> } : unknown);

/** The custom element for an Element class. */
export type HostElement<Class extends ElementClass> = {
  addEventListener<Name extends keyof HostEvents<Class>>(
    type: Name,
    listener: (event: HostEvents<Class>[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
} & HTMLElement & {
    -readonly [Name in keyof HostProps<Class>]: HostProps<Class>[Name];
  } & HostMembers<InstanceType<Class>>;

/**
 * Registers an Element as a custom element. The props in its `static props` become properties and
 * attributes, and the events in its `static events` become DOM events with the value in `detail`.
 * On a server it tells `renderTags` of the tag. It does nothing for a tag that is taken.
 */
export function define<Class extends ElementClass>(
  tag: string,
  Class: Class & CheckedDefaults<Class>,
  options: DefineOptions = {},
): void {
  if (typeof tag !== 'string' || !/^[a-z][a-z\d_]*-[a-z\d_-]*$/.test(tag)) {
    throw new TypeError(
      `define: ${show(tag)} is no custom element's name. Use lower case and a hyphen: "my-counter".`,
    );
  }
  const { props: declared = {}, events = [] } = Class as RuntimeClass;
  const {
    shadow = 'children' in declared,
    display = shadow ? 'block' : 'inline-block',
    slotted,
  } = options;
  if (!isContained(display))
    throw new TypeError(`define: ${show(display)} is no display. Give one such as "block".`);
  const definition: Definition = {
    Class: Class as RuntimeClass,
    props: declaredProps(Class as RuntimeClass),
    events,
    shadow,
    display,
    isControl: !shadow && events.includes('change'),
    isButton: !shadow && events.includes('click'),
    slotted,
    text: shadow ? undefined : options.text,
  };
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry?.get(tag)) {
    checkRedefined(tag, Class, definitions);
    return;
  }
  // A development server runs a module again when it is edited, so there the newest wins.
  definitions.set(tag, definition);
  if (!registry) return;
  addRules(() => hostRules(tag, display));
  registry.define(tag, hostClass(tag, definition));
}

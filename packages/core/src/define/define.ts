import { addRules, isContained, show, Tier, weighted } from '@tansy/html/internal';
import { checkRedefined } from '#dev/core';
import type { RuntimeClass } from '../element/recipe.js';
import type { CheckedDefaults, ElementClass, PropsOf, TYPES } from '../element/types.js';
import { declaredProps } from './attributes.js';
import { hostClass, type HostMembers } from './host-class.js';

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

const classes = new Map<string, unknown>();

/**
 * Registers an Element as a custom element. The props in its `static props` become properties and
 * attributes, and the events in its `static events` become DOM events with the value in `detail`.
 * It does nothing on a server, or for a tag that is taken.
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
  const props = declaredProps(Class as RuntimeClass);
  if (!globalThis.customElements) return;
  if (customElements.get(tag)) {
    checkRedefined(tag, Class, classes);
    return;
  }
  const text = shadow ? undefined : options.text;
  const isControl = !shadow && events.includes('change');
  classes.set(tag, Class);
  // The weight of a reset is not enough, and one class of the page's own still wins.
  const rule = (selector: string, body: string): string =>
    `${weighted(selector, Tier.base)}{${body}}`;
  addRules(
    () =>
      rule(`${tag}:not([hidden])`, `display:${display};max-inline-size:100%`) +
      rule(`${tag} > [data-part=root]`, 'min-inline-size:100%'),
  );
  customElements.define(
    tag,
    hostClass(tag, {
      Class: Class as RuntimeClass,
      props,
      events,
      shadow,
      isControl,
      isButton: !shadow && events.includes('click'),
      slotted,
      text,
    }),
  );
}

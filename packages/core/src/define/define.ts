import { addRules, isContained, show, Tier, weighted } from '@tansy/html/internal';
import { checkRedefined } from '#dev/core';
import type { RuntimeClass } from '../element/recipe.js';
import type { CheckedDefaults, ElementClass, PropsOf, TYPES } from '../element/types.js';
import { type Declared, declaredProps, fromAttribute, fromProperty } from './attributes.js';
import { Bridge, type Definition } from './bridge.js';
import { mainControl } from './labels.js';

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

/** What every custom element has beside its props. */
export interface HostMembers<Instance> {
  /** The Element inside, from the time that the host first joins a page. */
  readonly element: Instance | undefined;
  /** A control's form. */
  readonly form: HTMLFormElement | null;
  /** Whether the controls inside would let their form be submitted. */
  checkValidity(): boolean;
  /** The same, and if they would not, shows why. */
  reportValidity(): boolean;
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

function hostClass(tag: string, definition: Definition): CustomElementConstructor {
  const { props, isControl, isButton } = definition;
  const controlsOf = (bridge: Bridge): HTMLInputElement[] => [
    ...bridge.current().querySelectorAll<HTMLInputElement>('input, textarea, select'),
  ];
  return class Host extends HTMLElement implements HostMembers<unknown> {
    static observedAttributes = [...props.map(({ attribute }) => attribute), 'aria-label', 'form'];
    // This is what lets a <label> name it. The native controls inside submit the value.
    static formAssociated = isControl;
    readonly #bridge = new Bridge(this, definition);
    /** Properties that were set before the tag was defined. They are newer than the attributes. */
    #early = props.filter(({ name }) => Object.hasOwn(this, name));
    /** The prop that was set last, if it was set to 0 or to empty text. */
    #blanked: Declared | undefined;

    static {
      for (const prop of props) {
        const accessors = {
          configurable: true,
          get(this: Host) {
            return this.#bridge.get(prop.name);
          },
          set(this: Host, value: unknown) {
            this.#bridge.set(prop.name, fromProperty(tag, prop, value));
            this.#blanked = value === 0 || value === '' ? prop : undefined;
          },
        };
        // Vue sets a property only under the name as it is written, and `:row-key` is its usual style.
        for (const key of [prop.name, prop.attribute])
          Object.defineProperty(this.prototype, key, accessors);
      }
    }

    constructor() {
      super();
      for (const { name } of this.#early) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      this.#early = this.#early.filter(({ attribute }) => this.hasAttribute(attribute));
    }

    attributeChangedCallback(attribute: string, _old: string | null, text: string | null): void {
      const prop = props.find((each) => each.attribute === attribute);
      if (!prop) this.#bridge.refresh();
      else if (this.#early.includes(prop))
        this.#early = this.#early.filter((each) => each !== prop);
      else this.#bridge.set(prop.name, fromAttribute(tag, prop, text));
    }

    // For null or undefined, Vue sets a property to 0 or to empty text, and then removes the attribute.
    override removeAttribute(name: string): void {
      const prop = this.#blanked;
      this.#blanked = undefined;
      super.removeAttribute(name);
      if (name === prop?.name || name === prop?.attribute) Reflect.set(this, name, undefined);
    }

    connectedCallback(): void {
      this.#bridge.connect();
    }

    disconnectedCallback(): void {
      this.#bridge.disconnect();
    }

    get element(): unknown {
      return this.#bridge.instance?.element;
    }

    get form(): HTMLFormElement | null {
      return this.#bridge.internals?.form ?? null;
    }

    // React sets whatever has a property as one.
    set form(id: unknown) {
      if (typeof id === 'string') this.setAttribute('form', id);
      else super.removeAttribute('form');
    }

    checkValidity(): boolean {
      return controlsOf(this.#bridge).every((control) => control.checkValidity());
    }

    reportValidity(): boolean {
      return controlsOf(this.#bridge).every((control) => control.reportValidity());
    }

    override focus(options?: FocusOptions): void {
      const control = mainControl(this.#bridge.current());
      if (control) control.focus(options);
      else super.focus(options);
    }

    override blur(): void {
      this.#bridge.inside.querySelector<HTMLElement>(':focus')?.blur();
      super.blur();
    }

    override click(): void {
      if (isButton) mainControl(this.#bridge.current())?.click();
      else super.click();
    }
  };
}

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

import { type Declared, fromAttribute, fromProperty } from './attributes.js';
import { Bridge } from './bridge.js';
import type { Definition } from './definition.js';
import { mainControl } from './labels.js';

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

/** The class of a tag's hosts, which pass their properties, attributes and methods on to a Bridge. */
export function hostClass(tag: string, definition: Definition): CustomElementConstructor {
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

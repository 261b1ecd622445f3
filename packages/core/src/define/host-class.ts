import { flush } from '@tansy/html/internal';
import { type Declared, fromAttribute, fromProperty } from './attributes.js';
import { Bridge } from './bridge.js';
import type { Definition } from './definition.js';
import { BY_FIELDSET } from './fieldset.js';
import { mainControl } from './labels.js';

/** What every custom element has beside its props. */
export interface HostMembers<Instance> {
  /** The Element inside, from the time that the host first joins a page. */
  readonly element: Instance | undefined;
  /** A control's form. */
  readonly form: HTMLFormElement | null;
  /** Which of a control's rules its value breaks. */
  readonly validity: ValidityState;
  /** Why a control's form would refuse it, or empty text. */
  readonly validationMessage: string;
  /** Whether its form checks it: it is a control, and neither disabled nor read-only. */
  readonly willValidate: boolean;
  /** Has a control's form refuse it with this message, until it is given empty text. */
  setCustomValidity(message: string): void;
  /** Whether the controls inside would let their form be submitted. */
  checkValidity(): boolean;
  /** The same, and if they would not, shows why. */
  reportValidity(): boolean;
}

/** The browser reads these from a control's attributes, to match `:disabled` and to skip validation. */
const REFLECTED = /^(disabled|readonly)$/;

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

    #isReflecting = false;

    static {
      for (const prop of props) {
        const accessors = {
          configurable: true,
          get(this: Host) {
            return this.#bridge.get(prop.name);
          },
          set(this: Host, value: unknown) {
            this.#give(prop, fromProperty(tag, prop, value));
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

    #give({ name }: Declared, value: unknown): void {
      this.#bridge.set(name, value);
      if (!isControl || !REFLECTED.test(name)) return;
      const text = this.getAttribute(name);
      if (!!value === (text !== null && text !== BY_FIELDSET) && text !== 'false') return;
      this.#isReflecting = true;
      if (value) this.setAttribute(name, '');
      else super.removeAttribute(name);
      this.#isReflecting = false;
    }

    attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
      if (this.#isReflecting) return;
      if (attribute === 'disabled' && (text ?? old) === BY_FIELDSET) return this.#bridge.refresh();
      const prop = props.find((each) => each.attribute === attribute);
      if (!prop) this.#bridge.refresh();
      else if (this.#early.includes(prop))
        this.#early = this.#early.filter((each) => each !== prop);
      else this.#give(prop, fromAttribute(tag, prop, text));
    }

    // The attribute that a fieldset gave is not the control's own.
    override toggleAttribute(name: string, force?: boolean): boolean {
      if (name === 'disabled' && this.getAttribute(name) === BY_FIELDSET)
        super.removeAttribute(name);
      return super.toggleAttribute(name, force);
    }

    formDisabledCallback(): void {
      this.#bridge.ties.updateLater();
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

    /** A control's internals, with every prop that has been set. */
    #validated(): ElementInternals | undefined {
      flush();
      this.#bridge.ties.update();
      return this.#bridge.internals;
    }

    get validity(): ValidityState {
      return this.#validated()?.validity ?? document.createElement('input').validity;
    }

    get validationMessage(): string {
      return this.willValidate ? this.#bridge.internals!.validationMessage : '';
    }

    get willValidate(): boolean {
      return this.#validated()?.willValidate ?? false;
    }

    setCustomValidity(message: unknown): void {
      const { validity } = this.#bridge.ties;
      if (validity) validity.custom = String(message);
      validity?.update();
    }

    #check(method: 'checkValidity' | 'reportValidity'): boolean {
      this.#validated();
      return (
        this.#bridge.ties.validity?.check(method) ??
        controlsOf(this.#bridge).every((control) => control[method]())
      );
    }

    checkValidity(): boolean {
      return this.#check('checkValidity');
    }

    reportValidity(): boolean {
      return this.#check('reportValidity');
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

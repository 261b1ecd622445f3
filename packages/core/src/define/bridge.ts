import { render } from '@tansy/html';
import {
  adopt,
  checkDom,
  flush,
  foreignScope,
  type Job,
  schedule,
  setMounted,
  unschedule,
} from '@tansy/html/internal';
import type { Instance } from '../element/instance.js';
import { LiveInstance } from '../element/live-instance.js';
import type { Props } from '../element/recipe.js';
import { makeRuntime } from '../element/runtime.js';
import type { Definition } from './definition.js';
import { EventBridge } from './events.js';
import { relayFocus } from './focus.js';
import { FormTies } from './form-ties.js';
import { Implied } from './implied.js';
import { activate } from './labels.js';
import { Mender } from './mender.js';
import { SERVED, type Takeover, takeOver } from './served.js';
import { joinSnapshots } from './snapshot.js';
import { shareStaticThemes } from './static-themes.js';

/** Runs an Element inside a custom element. The Element holds its state, as a held child does. */
export class Bridge implements Job {
  readonly host = foreignScope.host;
  readonly depth = 0;
  readonly inside: HTMLElement | ShadowRoot;
  readonly internals: ElementInternals | undefined;
  readonly ties: FormTies;
  instance: Instance | undefined;
  readonly #node: HTMLElement;
  readonly #definition: Definition;
  readonly #events: EventBridge;
  readonly #mender: Mender | undefined;
  readonly #implied: Implied;
  /** What the page has given, and what of that the Element has yet to get. */
  readonly #given: Record<string, unknown> = {};
  #pending: Record<string, unknown> = {};
  /** The props before the update under way, which a cancelled event brings back. */
  #before: Props = {};

  constructor(node: HTMLElement, definition: Definition) {
    const { shadow, events, isControl, isButton } = definition;
    this.#node = node;
    this.#definition = definition;
    // Attaching one would empty a server's.
    const sent = node.hasAttribute(SERVED) ? node.shadowRoot : null;
    this.inside = shadow ? (sent ?? node.attachShadow({ mode: 'open' })) : node;
    if (isControl) checkDom(node, 'attachInternals');
    this.internals = isControl ? node.attachInternals() : undefined;
    this.ties = new FormTies(node, definition, this.internals, (name) => this.get(name));
    if (!shadow) this.#mender = new Mender(node, () => this.#redraw());
    this.#events = new EventBridge(node, this.inside, events, isControl, () => this.get('value'));
    if (isControl || isButton) relayFocus(node);
    if (isControl) node.addEventListener('click', (event) => this.#onLabel(event));
    this.#implied = new Implied(node, definition, () => schedule(this));
  }

  #onLabel(event: MouseEvent): void {
    if (event.composedPath()[0] !== this.#node) return;
    const label = [...this.internals!.labels].some((each) => (each as Element).matches(':hover'));
    // A pointer that missed the control and hit the host's own box meant nothing by it.
    if (label || !this.#node.matches(':hover')) activate(this.inside);
  }

  get(name: string): unknown {
    const { instance } = this;
    if (!instance || name in this.#pending) return this.#given[name];
    // A widget's own getter knows a value that no prop gave, such as its default.
    const isState = /^(value|checked|open|page)$/.test(name) && name in instance.element;
    return isState
      ? Reflect.get(instance.element, name)
      : name in this.#implied.props
        ? this.#given[name]
        : instance.props[name];
  }

  set(name: string, value: unknown): void {
    this.#given[name] = this.#pending[name] = value;
    if (name === 'value') this.#events.overwrite(value);
    // Props that are set one by one arrive together, so a new min and max need not fit on the way.
    schedule(this);
    // As on a native control, the form's data has a new value at once.
    if (this.instance && /^(value|checked)$/.test(name)) flush();
  }

  /** Its markup, with every prop that has been set. */
  current(): ParentNode {
    if (Object.keys(this.#pending).length) flush();
    return this.inside;
  }

  #redraw(): void {
    const draw = (): void => render(this.instance!.element as never, this.inside);
    if (this.#implied.text) this.#implied.text.around(draw, undefined);
    else draw();
    this.refresh();
  }

  /** Vue writes `null` as empty text, which a list of options takes as no choice unless it has one so. */
  #lacksEmptyOption(): boolean {
    const { options } = this.#given;
    if (!this.#definition.Class.props?.options) return false;
    return !Array.isArray(options) || !options.some((option) => option?.value === '');
  }

  run(): void {
    if (!this.instance && !this.#node.isConnected) return;
    const takeover = this.instance ? undefined : takeOver(this.#node, this.inside, this);
    if (takeover === false) return;
    if (this.#pending.value === '' && this.#lacksEmptyOption())
      this.#given.value = this.#pending.value = null;
    const old = this.#implied.props;
    const implies = this.#implied.read(this.#given, this.#pending, this.internals);
    // What is no longer implied goes back to what the page gave.
    if (implies) for (const name in old) this.#pending[name] = this.#given[name];
    const changes = { ...this.#pending, ...this.#implied.props };
    const isNew = implies || Object.keys(this.#pending).length > 0;
    this.#pending = {};
    const start = (): void => this.#start({ ...this.#given, ...this.#implied.props }, takeover);
    if (!this.instance && this.#mender) this.#mender.around(start, takeover?.start);
    else if (!this.instance) start();
    else if (isNew) this.#change(changes);
    this.ties.updateLater();
    if (this.instance && this.internals) joinSnapshots(this.#node);
  }

  #change(changes: Props): void {
    const { recipe } = this.instance!;
    this.instance!.receive({ ...recipe, props: { ...recipe.props, ...changes } });
  }

  #start(props: Props, takeover: Takeover | undefined): void {
    const { Class, events, shadow } = this.#definition;
    const handlers = events.map((type) => ({
      type,
      run: (detail: unknown) => this.#fire(type, detail),
    }));
    const runtime = { ...makeRuntime(), shadow };
    runtime.trace = (type, instance) => {
      if (type === 'update') this.ties.updateLater();
      if (type === 'update' && instance === this.instance) this.#before = instance.recipe.props;
    };
    const home = { parent: this.host, inline: false, send() {}, runtime };
    const instance = new LiveInstance({ Class, props, handlers }, home);
    try {
      this.instance = takeover?.construct(instance, this.#given) ?? instance.construct();
    } catch (error) {
      // It tries again when a prop changes.
      return instance.fail(error);
    }
    // A copy of a host, from `cloneNode` or `innerHTML`, comes with lifeless markup.
    if (!takeover)
      for (const stale of this.inside.querySelectorAll(':scope > [data-part=root]')) stale.remove();
    const draw = (): void =>
      takeover ? takeover.show(instance.element) : render(instance.element as never, this.inside);
    const { text } = this.#implied;
    if (!text) return draw();
    text.around(draw, takeover?.start);
    text.read();
  }

  #fire(type: string, detail: unknown): void {
    const [before, after] = [this.#before, this.instance?.recipe.props ?? {}];
    if (this.#events.fire(type, detail)) return;
    const changed = Object.keys(after).filter((name) => after[name] !== before[name]);
    // What had no prop was the opposite, if it is a flag such as `open`.
    const old = (name: string): unknown =>
      before[name] ?? (typeof after[name] === 'boolean' ? !after[name] : null);
    this.#change(Object.fromEntries(changed.map((name) => [name, old(name)])));
  }

  connect(): void {
    adopt(this.#node);
    adopt(this.inside);
    if (this.#node.getRootNode() !== document || this.#definition.shadow) shareStaticThemes();
    setMounted(this.inside, true);
    this.instance?.invalidate();
    unschedule(this);
    this.run();
    // While the page is being parsed, a label after it does not exist yet.
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', () => schedule(this));
    else schedule(this);
  }

  /** Looks at its slots and labels again. */
  refresh(): void {
    schedule(this);
  }

  disconnect(): void {
    this.#implied.disconnect();
    this.#mender?.disconnect();
    setMounted(this.inside, false);
  }
}

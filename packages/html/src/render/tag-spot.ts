import { watchControl } from '#dev/html';
import { scriptChildren } from '../builders/safety.js';
import {
  diff,
  find,
  type Link,
  type Listener,
  type Spec,
  specOf,
  type Tag,
} from '../builders/spec.js';
import { attempt, hold } from './commit.js';
import { ExtrasState } from './extras.js';
import { refocusing } from './move.js';
import { asReader } from './reader.js';
import { patchSiblings } from './siblings.js';
import type { ElementSpot, Siblings, Spot, SpotScope } from './spot.js';
import { isText } from './text-spot.js';

const NO_SPOTS: Spot[] = [];

/** Makes the DOM element for a tag. */
export function createElement({ name, namespace }: Tag): Element {
  return namespace ? document.createElementNS(namespace, name) : document.createElement(name);
}

/** Sets an element's whole class list. */
export function writeClasses(node: Element, classes: string): void {
  if (classes) node.setAttribute('class', classes);
  else node.removeAttribute('class');
}

/** A position that shows one element. It is also the element's listener for every event. */
export class TagSpot implements Spot, Siblings, ElementSpot {
  key: unknown;
  spots = NO_SPOTS;
  // Only what the next patch or event needs is kept, so that a view's builders die young.
  #classes: string;
  #attributes: Link<string> | undefined;
  #listeners: Link<Listener> | undefined;
  #extras: ExtrasState | undefined;
  // Its only child, as text or a tag, and its newest event type. They spare a long list many reads.
  #text: unknown;
  #only: TagSpot | undefined;
  #type = '';

  constructor(
    readonly scope: SpotScope,
    readonly depth: number,
    readonly tag: Tag,
    readonly node: Element = createElement(tag),
    classes = '',
    attributes?: Link<string>,
  ) {
    this.#classes = classes;
    this.#attributes = attributes;
    watchControl(this);
  }

  first(): ChildNode {
    return this.node;
  }

  last(): ChildNode {
    return this.node;
  }

  parent(): ParentNode {
    return this.tag.name === 'template' ? (this.node as HTMLTemplateElement).content : this.node;
  }

  opening(): null {
    return null;
  }

  closing(): null {
    return null;
  }

  fits(value: unknown): boolean {
    return specOf(value)?.$tag === this.tag;
  }

  patch(spec: Spec): void {
    const { $attributes: attributes, $listeners: listeners } = spec;
    if (
      attributes !== this.#attributes &&
      diff(this, this.#attributes, attributes, writeAttribute)
    ) {
      this.#attributes = attributes;
    }
    if (listeners !== this.#listeners) this.#listen(listeners);
    if (spec.$extras) this.#extras ??= new ExtrasState(this);
    const classes = this.#extras ? this.#extras.style(spec) : spec.$classes;
    if (classes !== this.#classes) writeClasses(this.node, (this.#classes = classes));
    const { $children: children } = spec;
    const sole = children.length === 1 ? children[0] : undefined;
    const only = this.#only;
    const inner = only && specOf(sole);
    if (inner && inner.$tag === only.tag && inner.$key === only.key) only.patch(inner as Spec);
    else if (
      sole === undefined ? children.length || this.spots !== NO_SPOTS : sole !== this.#text
    ) {
      this.#patchChildren(children, sole);
    }
    // After the children, so that a <select> has the option that its value names.
    this.#extras?.patch(spec.$extras);
  }

  #patchChildren(children: readonly unknown[], sole: unknown): void {
    const isScript = this.tag.name === 'script';
    const type = isScript ? find(this.#attributes, 'type')?.value : undefined;
    this.#text = isText(sole) && !isScript ? sole : undefined;
    this.#only = undefined;
    patchSiblings(this, isScript ? scriptChildren(type, children) : children);
    if (sole !== undefined && this.spots[0]?.tag) this.#only = this.spots[0] as TagSpot;
  }

  // Handlers are looked up when an event comes, so a new one needs no DOM call.
  #listen(list: Link<Listener> | undefined): void {
    let old = this.#listeners;
    this.#listeners = list;
    if (!list || (!list.rest && list.name === this.#type)) return;
    this.#type = list.name;
    for (; list; list = list.rest, old = old?.rest) {
      if (list.name !== old?.name) this.node.addEventListener(list.name, this);
    }
  }

  handles(type: string): boolean {
    return find(this.#listeners, type) !== undefined;
  }

  handleEvent(event: Event): void {
    if (refocusing || this.scope.host.ended) return;
    const control = this.#extras?.control;
    // An effect or a render may have caused the event, and must not follow what the handlers read.
    hold(() =>
      asReader(undefined, () => {
        control?.lead(event);
        this.#dispatch(this.#listeners, event);
      }),
    );
    control?.follow(event);
  }

  #dispatch(list: Link<Listener> | undefined, event: Event): void {
    const link = find(list, event.type);
    if (!link) return;
    this.#dispatch(link.rest, event);
    attempt(this.scope.host, () => {
      const message = link.value(event);
      if (message !== undefined) this.scope.send(message);
    });
  }

  connect(isConnected: boolean): void {
    for (const spot of this.spots) spot.connect(isConnected);
  }

  end(): void {
    for (const spot of this.spots) spot.end();
    this.#extras?.end();
  }
}

function writeAttribute({ node, scope }: TagSpot, name: string, value: string | undefined): void {
  try {
    if (value === undefined) node.removeAttribute(name);
    // A strict content security policy blocks the attribute, but not the object model.
    else if (name === 'style') (node as HTMLElement).style.cssText = value;
    else node.setAttribute(name, value);
  } catch (error) {
    scope.host.fail(error);
  }
}

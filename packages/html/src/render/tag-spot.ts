import { watchControl } from '#dev/html';
import { scriptChildren } from '../builders/safety.js';
import {
  diff,
  find,
  type Link,
  type Listener,
  type Look,
  type Spec,
  specOf,
  type Tag,
} from '../builders/spec.js';
import { attempt, hold } from './commit.js';
import { ExtrasState } from './extras.js';
import { refocusing } from './move.js';
import { asReader } from './reader.js';
import { patchSiblings } from './siblings.js';
import type { ElementSpot, Shared, Siblings, Spot, SpotScope } from './spot.js';
import { isText, TextSpot } from './text-spot.js';

const NO_SPOTS: Siblings['spots'] = [];

/** Makes the DOM element for a tag. */
export function createElement({ name, namespace }: Tag): Element {
  return namespace ? document.createElementNS(namespace, name) : document.createElement(name);
}

/** Makes the spot for a builder, by cloning where the list has a mold. */
export function insertTag(
  spec: Spec,
  siblings: Siblings,
  parent: ParentNode,
  before: Node | null,
  depth: number,
): Spot {
  const { mold, scope } = siblings;
  const spot = mold?.clone(spec, scope, depth) ?? new TagSpot(scope, depth, spec.$tag);
  spot.patch(spec, siblings, 0);
  parent.insertBefore(spot.first(), before);
  return spot;
}

/** Sets an element's whole class list: the view's classes, and those of its styles. */
export function writeClasses(node: Element, classes: string, ruleClasses: string): void {
  const all = classes && ruleClasses ? `${classes} ${ruleClasses}` : classes || ruleClasses;
  if (all) node.setAttribute('class', all);
  else node.removeAttribute('class');
}

/** A position that shows one element. It is also the element's listener for every event. */
export class TagSpot implements Spot, Siblings, ElementSpot {
  key: unknown;
  spots = NO_SPOTS;
  shape: Shared | undefined;
  // Only what the next patch or event needs is kept, so that a view's builders die young.
  #classes: string;
  #ruleClasses: string;
  #look: Look | undefined;
  #attributes: Link<string> | undefined;
  #listeners: Link<Listener> | undefined;
  #extras: ExtrasState | undefined;
  // Its only child, as text or a tag, and its newest event type. They spare a long list many reads.
  #text: TextSpot['value'] | undefined;
  #only: TagSpot | undefined;
  #type = '';

  /** The last five are for a clone or a server's node, and say what it has already. */
  constructor(
    readonly scope: SpotScope,
    readonly depth: number,
    readonly tag: Tag,
    readonly node: Element = createElement(tag),
    classes = '',
    ruleClasses = '',
    attributes?: Link<string>,
    text?: TextSpot['value'],
  ) {
    this.#text = text;
    this.#classes = classes;
    this.#ruleClasses = ruleClasses;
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
    if (
      spec.$classes !== this.#classes ||
      spec.$look !== this.#look ||
      (!spec.$look && this.#ruleClasses)
    )
      this.#restyle(spec);
    const { $children: children } = spec;
    if (this.tag.name === 'script')
      patchSiblings(this, scriptChildren(find(attributes, 'type')?.value, children));
    else if (children.length === 1) this.#patchSole(children);
    else if (this.spots.length > 1) patchSiblings(this, children);
    else if (children.length || this.spots.length || this.#text !== undefined)
      this.#patchChildren(children);
    // After the children, so that a <select> has the option that its value names.
    if (spec.$extras) this.#extras ??= new ExtrasState(this);
    this.#extras?.patch(spec.$extras);
  }

  #restyle({ $classes: classes, $look: look }: Spec): void {
    const old = this.#look;
    // Taken first, so that a rule which both have stays.
    const ruleClasses = look?.take(old && this.#ruleClasses ? undefined : this.node) ?? '';
    old?.release();
    this.#look = look;
    if (classes !== this.#classes || ruleClasses !== this.#ruleClasses)
      writeClasses(this.node, (this.#classes = classes), (this.#ruleClasses = ruleClasses));
  }

  #patchSole(children: readonly unknown[]): void {
    const sole = children[0] as Spec | string | number | undefined;
    const text = this.#text;
    const only = this.#only;
    // Each comparison meets one type of value, which lets the engine make it a single step.
    if (typeof sole === 'string' && typeof text === 'string' && sole === text) return;
    if (typeof sole === 'number' && typeof text === 'number' && sole === text) return;
    if (typeof sole === 'object' && sole && sole.$key === undefined) {
      if (only && only.tag === sole.$tag) return only.patch(sole);
      if (this.spots.length === 1 && !this.spots[0] && this.shape!.shows(0, sole)) return;
    }
    this.#patchChildren(children);
  }

  #patchChildren(children: readonly unknown[]): void {
    const old = this.#text;
    const sole = children.length === 1 ? children[0] : undefined;
    const text = (this.#text = isText(sole) ? sole : undefined);
    this.#only = undefined;
    if (this.spots === NO_SPOTS) {
      // A sole text needs no spot, for as long as its node is where it was put.
      const node = old === undefined ? undefined : textIn(this.parent());
      if (text !== undefined && old === undefined) return this.parent().append(String(text));
      if (text !== undefined && node) return void (node.data = String(text));
      if (old !== undefined) this.spots = [new TextSpot(old, node)];
    }
    patchSiblings(this, children);
    const [first] = this.spots;
    if (sole && first?.tag && first.key === undefined) this.#only = first as TagSpot;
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
    for (const spot of this.spots) spot?.connect(isConnected);
  }

  end(): void {
    const { spots } = this;
    for (let index = 0; index < spots.length; index++) spots[index]?.end();
    this.#extras?.end();
    this.#look = void this.#look?.release();
  }
}

/** The first text node in `parent`. There is none if a page translator has replaced it. */
function textIn(parent: ParentNode): Text | undefined {
  let node = parent.firstChild;
  while (node && node.nodeType !== Node.TEXT_NODE) node = node.nextSibling;
  return (node as Text | null) ?? undefined;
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

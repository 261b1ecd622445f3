import { customTag } from '@tansy/html';
import { adopter, type Siblings, type Spot, View } from '@tansy/html/internal';
import type { ReactNode } from 'react';
import { CONTENT } from './tags.js';

/** An element that React renders content into. */
export interface Outlet {
  readonly node: Element;
  /** For a prop's content. What a function gave has none. */
  readonly name: string | undefined;
  content?: ReactNode;
}

/** Who has React render a widget's slots. */
export interface SlotOwner {
  /** On a server: notes a slot that is being written. */
  note?(slot: Slot): void;
  /** The outlet for a slot. `served` is the element that a server wrote for it. */
  open(slot: Slot, served: Element | undefined): Outlet;
  show(outlet: Outlet, slot: Slot): void;
  hide(outlet: Outlet): void;
}

function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map(textOf).join('');
  if (typeof content === 'string' || typeof content === 'number') return String(content);
  return content ? textOf((content as { props?: { children?: unknown } }).props?.children) : '';
}

/** A place for React's nodes among a widget's builders. One with a name takes them from the latest props. */
export class Slot extends View {
  constructor(
    readonly $owner: SlotOwner,
    readonly $name: string | undefined,
    public $content?: ReactNode,
    key?: unknown,
  ) {
    super();
    this.$key = key;
  }

  key(key: unknown): this {
    return new Slot(this.$owner, this.$name, this.$content, key) as this;
  }

  /** React's nodes send no messages. */
  override map(): this {
    return this;
  }

  /** Its text, for a widget that also puts its label in a sentence. */
  override toString(): string {
    return textOf(this.$content);
  }

  /** What a server writes. */
  view(): unknown {
    this.$owner.note?.(this);
    return customTag(CONTENT)().dataset('slot', this.$name);
  }

  override $insert(
    siblings: Siblings,
    parent: ParentNode,
    before: Node | null,
    depth: number,
  ): Spot {
    const served = adopter?.spot(siblings, this.view(), depth - 1)?.first() as Element | undefined;
    const outlet = this.$owner.open(this, served);
    if (!served) parent.insertBefore(outlet.node, before);
    const spot = new SlotSpot(this.$owner, this.$name, outlet);
    spot.patch(this);
    return spot;
  }
}

class SlotSpot implements Spot {
  key: unknown;

  constructor(
    readonly owner: SlotOwner,
    readonly name: string | undefined,
    readonly outlet: Outlet,
  ) {}

  first(): ChildNode {
    return this.outlet.node;
  }

  last(): ChildNode {
    return this.outlet.node;
  }

  fits(value: unknown): boolean {
    return value instanceof Slot && value.$owner === this.owner && value.$name === this.name;
  }

  patch(slot: Slot): void {
    this.owner.show(this.outlet, slot);
  }

  connect(): void {}

  end(): void {
    this.owner.hide(this.outlet);
  }
}

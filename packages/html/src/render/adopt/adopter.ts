// All that a page which never hydrates carries of adoption.
import type { ChildPart } from 'lit-html';
import type { Siblings, Spot } from '../spot.js';

/** Makes spots around the nodes that a server sent. For a place that is not its own, it gives nothing. */
export interface Adopter {
  /** The spot for text or a builder. */
  spot(siblings: Siblings, value: unknown, depth: number): Spot | undefined;
  part(siblings: Siblings, value: unknown, depth: number): Spot | undefined;
  /** Passes over raw markup that is in the page already, and says whether it was. */
  markup(part: ChildPart, markup: string): boolean;
}

/** Set while a render adopts a server's nodes. */
export let adopter: Adopter | undefined;

/** The fields whose text is the user's and has yet to reach the model, so no render may write it. */
export let typedInto: Set<Element> | undefined;

/** Runs a render that adopts nodes. */
export function asAdopter<T>(next: Adopter, work: () => T): T {
  const outer = adopter;
  adopter = next;
  try {
    return work();
  } finally {
    adopter = outer;
  }
}

/** Keeps renders from writing a field's text, until the returned function is called. */
export function keepText(field: Element): () => void {
  (typedInto ??= new Set()).add(field);
  return () => void typedInto!.delete(field);
}

/** If a server sent this markup, a value for lit-html that adds nothing to it, and clears it when another follows. */
export function adoptMarkup(part: ChildPart, markup: string): Node | undefined {
  return adopter?.markup(part, markup) ? document.createDocumentFragment() : undefined;
}

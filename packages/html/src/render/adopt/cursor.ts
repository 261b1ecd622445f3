import type { Host } from '../scope.js';
import type { Difference } from './difference.js';

/** Where a cursor reports what it finds. */
export interface Findings {
  weight: number;
  readonly differences: Difference[];
  /** The nodes that nothing claimed. They are a server's only if the page differs. */
  readonly spare: { readonly node: ChildNode; readonly host: Host }[];
}

/** Whether a node is text, in any document. */
export const isTextNode = (node: Node | null): node is Text => node?.nodeType === Node.TEXT_NODE;

/** The comment that ends the range which `opening` starts. */
function closingOf(opening: ChildNode): ChildNode | undefined {
  let open = 0;
  for (let node: ChildNode | null = opening; node; node = node.nextSibling) {
    const mark = node.nodeType === Node.COMMENT_NODE && (node as Comment).data;
    if (mark && mark.startsWith('[')) open++;
    if (mark === ']' && !--open) return node;
  }
  return undefined;
}

/** Goes through the nodes that a server sent for one parent. */
export class Cursor {
  /** The texts side by side that have been claimed, which a parser made one node of. */
  #run: { sent: string; wanted: string; nodes: Text[]; host: Host } | undefined;
  /** What is left of that node. */
  #rest: Text | undefined;

  constructor(
    readonly findings: Findings,
    readonly parent: ParentNode,
    public next: ChildNode | null,
    readonly end: Node | null,
    /** The children that a builder gave this parent. */
    readonly values: readonly unknown[],
  ) {}

  /** Puts a new node at the cursor. */
  insert<Made extends Node>(node: Made): Made {
    return this.parent.insertBefore(node, this.next);
  }

  /** A node of its own that holds `text`. */
  text(text: string, host: Host): Text {
    if (!text) return this.insert(document.createTextNode(''));
    if (!this.#run) this.#seek(text, host);
    const run = (this.#run ??= { sent: '', wanted: '', nodes: [], host });
    let node = this.next;
    if (isTextNode(node) && (node === this.#rest || !run.wanted)) {
      let { data } = node;
      // A parser cuts very long text into several nodes.
      const isNew = node !== this.#rest;
      while (isNew && data.length % 0x1_0000 === 0 && isTextNode(node.nextSibling)) {
        data = node.data += node.nextSibling.data;
        node.nextSibling.remove();
      }
      if (isNew) run.sent += data;
      this.#rest =
        data.length > text.length && data.startsWith(text)
          ? node.splitText(text.length)
          : undefined;
      if (!this.#rest && data !== text) node.data = text;
      this.next = node.nextSibling;
    } else node = this.insert(document.createTextNode(text));
    run.wanted += text;
    run.nodes.push(node as Text);
    return node as Text;
  }

  /** Passes over what someone has put before the text. */
  #seek(text: string, host: Host): void {
    for (
      let node = this.next, left = 4;
      node && node !== this.end && left--;
      node = node.nextSibling
    )
      if (isTextNode(node) && node.data.startsWith(text)) return this.skipTo(node, host);
  }

  /** Says that no more text follows. */
  endRun(): void {
    const run = this.#run;
    if (!run) return;
    if (this.#rest) {
      this.next = this.#rest.nextSibling;
      this.#rest.remove();
    }
    this.#run = this.#rest = undefined;
    const { sent, wanted, nodes, host } = run;
    this.findings.weight += sent.length;
    if (sent === wanted) return;
    const now = (): string => nodes.map((node) => node.data).join('');
    this.findings.differences.push({ host, at: this.parent, sent, wanted, now });
  }

  /** Moves on to `node`, or to the end, and leaves the nodes before it unclaimed. */
  skipTo(node: Node | null, host: Host): void {
    this.endRun();
    for (
      ;
      this.next && this.next !== node && this.next !== this.end;
      this.next = this.next.nextSibling
    )
      this.findings.spare.push({ node: this.next, host });
  }

  /** If the range with this label is next, or after up to `strangers` elements, moves past it and gives its two comments. */
  range(
    label: string,
    host: Host,
    strangers = 0,
  ): [opening: ChildNode, closing: ChildNode] | undefined {
    let opening = this.next;
    while (strangers-- && opening instanceof Element) opening = opening.nextSibling;
    // A page's template may have put white space first.
    if (isTextNode(opening) && !opening.data.trim()) opening = opening.nextSibling;
    if (
      opening?.nodeType !== Node.COMMENT_NODE ||
      !(opening as Comment).data.startsWith(`[${label}`)
    )
      return undefined;
    const closing = closingOf(opening);
    if (!closing) return undefined;
    this.skipTo(opening, host);
    this.next = closing.nextSibling;
    return [opening, closing];
  }
}

// Reads HTML text as a browser would, to learn where its tags are and what is around them.
import { type DefaultTreeAdapterTypes as Tree, html, parse } from 'parse5';

/** An element of the text, with its place in it. */
export type Tag = Tree.Element;
type Node = Tree.ChildNode;

const LABELABLE = /^(button|input|meter|output|progress|select|textarea)$/;

const isTag = (node: Node | Tree.ParentNode | null): node is Tag => !!node && 'tagName' in node;
const isText = (node: Node): node is Tree.TextNode => node.nodeName === '#text';
const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The nodes inside `parent` in order, but for a template's and those inside `skipped`. */
function* inside(parent: Tree.ParentNode, skipped?: Tag): Generator<Node> {
  const left = parent.childNodes.toReversed();
  for (let node = left.pop(); node; node = left.pop()) {
    yield node;
    if (isTag(node) && node !== skipped)
      for (const child of node.childNodes.toReversed()) left.push(child);
  }
}

/** The text of an attribute, with its entities read. */
export function attributeOf(tag: Tag, name: string): string | undefined {
  return tag.attrs.find((each) => each.name === name)?.value;
}

/** A tag, and then each that it is in. */
export function* outwardsFrom(tag: Tag): Generator<Tag> {
  for (let at: Tree.ParentNode | null = tag; isTag(at); at = at.parentNode) yield at;
}

/** The text that is directly inside a tag. */
export function ownText({ childNodes }: Tag): string {
  return tidy(childNodes.map((node) => (isText(node) ? node.value : '')).join(''));
}

/** The slots that a tag's children ask for. The default one has no name. */
export function slotsOf({ childNodes }: Tag): Set<string> {
  const slotOf = (node: Node): string | [] =>
    isTag(node) ? (attributeOf(node, 'slot') ?? '') : isText(node) && node.value.trim() ? '' : [];
  return new Set(childNodes.flatMap(slotOf));
}

/** Whether the page has given a tag a declarative shadow root. */
export function hasShadowRoot({ childNodes }: Tag): boolean {
  return childNodes.some(
    (node) => isTag(node) && node.tagName === 'template' && attributeOf(node, 'shadowrootmode'),
  );
}

/** A document or a fragment. */
export class HtmlTree {
  /** Its HTML elements, in order. */
  readonly tags: Tag[] = [];
  readonly #labels = new Map<Tag | undefined, Tag[]>();
  readonly #afterDoctype: number;

  /** `isControl` says which custom elements a label can name. */
  constructor(text: string, isControl: (name: string) => boolean) {
    // A browser drops a byte order mark before it parses.
    const page = parse(text.replace(/^\uFEFF/, ' '), { sourceCodeLocationInfo: true });
    const doctype = page.childNodes.find((node) => node.nodeName === '#documentType');
    this.#afterDoctype = doctype?.sourceCodeLocation?.endOffset ?? Number(text[0] === '\uFEFF');
    const byId = new Map<string | undefined, Tag>();
    for (const node of inside(page)) {
      if (!isTag(node)) continue;
      if (node.namespaceURI === html.NS.HTML) this.tags.push(node);
      const id = attributeOf(node, 'id');
      if (id && !byId.has(id)) byId.set(id, node);
    }
    const isLabelable = (node: Node): node is Tag =>
      isTag(node) &&
      (isControl(node.tagName) ||
        (LABELABLE.test(node.tagName) && attributeOf(node, 'type') !== 'hidden'));
    for (const label of this.tags.filter(({ tagName }) => tagName === 'label')) {
      const id = attributeOf(label, 'for');
      const control = id === undefined ? [...inside(label)].find(isLabelable) : byId.get(id);
      if (!this.#labels.has(control)) this.#labels.set(control, []);
      this.#labels.get(control)!.push(label);
    }
  }

  /** The text of the labels that name a control, without any of its own. */
  labelOf(control: Tag): string {
    const textOf = (label: Tag): string =>
      [...inside(label, control)].map((node) => (isText(node) ? node.value : '')).join('');
    return tidy((this.#labels.get(control) ?? []).map(textOf).join(' '));
  }

  /** Where styles go: at the end of the head, or else as early as they can. */
  placeForStyles(): number {
    const [root, head, body] = ['html', 'head', 'body'].map((name) =>
      this.tags.find(({ tagName }) => tagName === name),
    );
    return (
      head?.sourceCodeLocation?.endTag?.startOffset ??
      body?.sourceCodeLocation?.startTag?.startOffset ??
      head?.childNodes.findLast(isTag)?.sourceCodeLocation?.endOffset ??
      (head?.sourceCodeLocation ?? root?.sourceCodeLocation)?.startTag?.endOffset ??
      this.#afterDoctype
    );
  }
}

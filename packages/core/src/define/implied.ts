import { html } from '@tansy/html';
import type { Props } from '../element/recipe.js';
import type { Definition } from './definition.js';
import { textOfLabels } from './labels.js';
import { TextChildren } from './text-children.js';

const slot = (name?: string): unknown => html.slot().name(name);

/** The props that follow from the `names` of the slots in use, an outer `label` and the `text` inside. */
export function impliedProps(
  definition: Definition,
  given: Props,
  names: ReadonlySet<string>,
  label: string,
  text: string | undefined,
): Props {
  const { props, slotted, Class } = definition;
  const named = label ? { label, labelHidden: true } : {};
  const implied: Record<string, unknown> = text ? { [definition.text!]: text } : named;
  if (names.has('') && Class.props?.children) implied.children = slot();
  for (const { name, attribute, kind } of props) {
    if (kind === 'content' && names.has(attribute)) implied[name] = slot(attribute);
  }
  const items = slotted && given[slotted];
  if (Array.isArray(items)) {
    implied[slotted!] = items.map((item: { value: string }) => ({
      content: slot(String(item.value)),
      ...item,
    }));
  }
  return implied;
}

/** The props that a host takes from the page around it: from its slots, its labels and its text. */
export class Implied {
  props: Props = {};
  readonly text: TextChildren | undefined;
  readonly #node: HTMLElement;
  readonly #definition: Definition;
  readonly #changed: () => void;
  #labels: MutationObserver | undefined;
  #key = '';

  constructor(node: HTMLElement, definition: Definition, changed: () => void) {
    this.#node = node;
    this.#definition = definition;
    this.#changed = changed;
    if (definition.text) this.text = new TextChildren(node, changed);
    if (definition.shadow) {
      const watched = { childList: true, subtree: true, attributeFilter: ['slot'] };
      new MutationObserver(changed).observe(node, watched);
    }
  }

  /** Reads the page again, and says whether `props` has changed. `pending` is the new part of `given`. */
  read(given: Props, pending: Props, internals: ElementInternals | undefined): boolean {
    const { shadow, slotted } = this.#definition;
    const nodes = shadow ? [...this.#node.childNodes] : [];
    const names = new Set(
      nodes.flatMap((node) =>
        node instanceof Element ? node.slot : node instanceof Text && node.data.trim() ? '' : [],
      ),
    );
    const label = internals && given.label === undefined ? this.#outerLabel(internals) : '';
    const text = this.text?.read();
    const key = JSON.stringify([...names, label, text]);
    if (key === this.#key && !(slotted && slotted in pending)) return false;
    this.props = impliedProps(this.#definition, given, names, label, text);
    this.#key = key;
    return true;
  }

  #outerLabel({ labels }: ElementInternals): string {
    for (const label of labels) {
      this.#labels ??= new MutationObserver(this.#changed);
      this.#labels.observe(label, { childList: true, characterData: true, subtree: true });
    }
    return this.#node.getAttribute('aria-label') ?? textOfLabels(this.#node, labels);
  }

  /** Lets go of its labels, until the next `read`. */
  disconnect(): void {
    this.#labels?.disconnect();
  }
}

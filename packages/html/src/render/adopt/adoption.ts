import { warnOfDifferences } from '#dev/html';
import { type ChildPart, nothing } from 'lit-html';
import { getDirectiveClass } from 'lit-html/directive-helpers.js';
import { find, MARKUP, type Spec, specOf } from '../../builders/spec.js';
import { labelOf, type Tally } from '../../markup/terms.js';
import { flush } from '../commit.js';
import { type PartOptions, PartSpot } from '../part-spot.js';
import { Region, toLit } from '../region.js';
import { type Host, MAX_DEPTH } from '../scope.js';
import type { Siblings, Spot } from '../spot.js';
import { insertTag, TagSpot, writeClasses } from '../tag-spot.js';
import { isText, TextSpot } from '../text-spot.js';
import { type Adopter, asAdopter } from './adopter.js';
import { adoptAttributes, dropSurplus } from './attributes.js';
import { Cursor, type Findings } from './cursor.js';
import type { Difference } from './difference.js';
import { type Edit, editOf, prepareReplay, restoreDefaults } from './edits.js';
import { traitsOf } from './traits.js';
import {
  areStill,
  innerWeight,
  isStillTag,
  leaveStill,
  soleOf,
  stillSpot,
  stillWeight,
} from './still.js';
import { bestMatch, hasTag, isLikeFirst } from './likeness.js';

const CONTROLS = 'input, textarea, select';

/** Whether a value for lit-html renders by our own code, and so can adopt nodes. */
function isOurs(content: unknown): boolean {
  const Class = getDirectiveClass(content) as { prototype: unknown } | undefined;
  return (
    !!Class &&
    (Class === Region || Class.prototype instanceof Region || MARKUP in (content as object))
  );
}

/**
 * One render that takes a server's nodes in place of making its own. No node moves: the comments of each
 * part are put around the nodes that it turns out to have.
 */
export class Adoption implements Adopter, Findings {
  weight = 0;
  readonly differences: Difference[] = [];
  readonly spare: Findings['spare'] = [];
  /** The nearest `lang`. */
  language: string | undefined;
  readonly #root: ParentNode;
  readonly #tally: Tally;
  /** Whether the page has elements that the server did not count, so that the next may not be ours. */
  readonly #isCrowded: boolean;
  readonly #replay: ReturnType<typeof prepareReplay>;
  #cursor: Cursor;
  /** The tag or the part whose children come next. Any other place makes its own nodes. */
  #open: unknown;
  readonly #claimed: [node: Element, spec: Spec, classes: string, host: Host][] = [];
  /** The node, the builder and the host of each element whose children are all still. */
  readonly #still: unknown[] = [];
  readonly #edits: Edit[] = [];
  /** Found before any is written to, as that unticks the others. */
  #ticked: Set<Element> | undefined;
  /** The elements that the user may have scrolled or folded, and whose views listen for it. */
  readonly #heard: [node: Element, type: string][] = [];
  #hasRebuilt = false;

  /** It takes the children of `parent` from `first` up to `end`, which are `elements` in all. */
  constructor(parent: ParentNode, first: ChildNode | null, end: Node | null, tally: Tally) {
    this.#root = parent;
    this.#tally = tally;
    this.#cursor = new Cursor(this, parent, first, end, []);
    this.#replay = prepareReplay(parent);
    let elements = 0;
    for (let node = first; node && node !== end; node = node.nextSibling)
      if (node instanceof Element) elements += 1 + node.getElementsByTagName('*').length;
    this.#isCrowded = elements !== tally.elements;
  }

  /** Runs a render, whose first place is `open`: a run of spots, or the part around a region. */
  run(open: unknown, host: Host, render: () => void): void {
    this.#open = open;
    asAdopter(this, render);
    this.#open = undefined;
    this.#cursor.skipTo(null, host);
    if (this.#hasRebuilt || this.weight !== this.#tally.weight) this.#dropStale();
  }

  /** Tells the views what the user has done, and warns of each difference that `isMistake`. */
  finish(isMistake: (difference: Difference) => boolean): void {
    flush();
    warnOfDifferences(this.#root, this.differences, isMistake);
    const isClaimed = (node: Element): boolean =>
      !node.isConnected ||
      this.#claimed.some(([each]) => each === node) ||
      this.#still.some((each) => each instanceof Element && each.contains(node));
    for (const [node, type] of this.#heard)
      if (type === 'toggle' || node.scrollTop || node.scrollLeft)
        node.dispatchEvent(new Event(type));
    this.#replay(this.#edits, isClaimed);
    flush();
  }

  #takes(siblings: Siblings): boolean {
    return (
      !!this.#open &&
      (siblings === this.#open || (siblings as Partial<Region>).outer === this.#open)
    );
  }

  spot(siblings: Siblings, value: unknown, depth: number): Spot | undefined {
    if (!this.#takes(siblings)) return undefined;
    if (isText(value))
      return new TextSpot(value, this.#cursor.text(String(value), siblings.scope.host));
    if (!specOf(value)?.$tag || depth >= MAX_DEPTH) return undefined;
    const spot = this.#tag(siblings, value as Spec, depth + 1);
    spot.key = (value as Spec).$key;
    return spot;
  }

  part(siblings: Siblings, value: unknown, depth: number): Spot | undefined {
    if (!this.#takes(siblings)) return undefined;
    const cursor = this.#cursor;
    const outer = this.#open;
    const end = cursor.insert(document.createComment(''));
    const part = new PartSpot(siblings.scope, depth + 1, end, (child) => {
      const content = toLit(child);
      this.#open = content !== nothing && isOurs(content) ? part : undefined;
      return content;
    });
    part.patch(value);
    part.toLit = toLit;
    this.#open = outer;
    if (end.nextSibling !== cursor.next) cursor.insert(end);
    return part;
  }

  markup(part: ChildPart, markup: string): boolean {
    const spot = (part.options as PartOptions | undefined)?.$part;
    if (!spot || spot !== this.#open || !markup) return false;
    const range = this.#cursor.range(labelOf(markup), spot.host, this.#isCrowded ? 2 : 0);
    for (const comment of range ?? []) comment.remove();
    this.#hasRebuilt ||= !range;
    return !!range;
  }

  /** If `region` is about to adopt a range with this label, passes over it and gives its two comments. */
  passOver(region: Siblings, label: string): ReturnType<Cursor['range']> {
    return this.#takes(region) ? this.#cursor.range(label, region.scope.host) : undefined;
  }

  #find(spec: Spec, host: Host): Element | undefined {
    const cursor = this.#cursor;
    const { next } = cursor;
    if (
      !this.#isCrowded &&
      next !== cursor.end &&
      hasTag(next, spec) &&
      isLikeFirst(next.firstChild, spec)
    ) {
      // Classes begin with the view's own. Those of its styles are compared later.
      if ((next.getAttribute('class') ?? '').startsWith(spec.$classes)) return next;
    }
    const wrapper = next as Element | null;
    if (
      /^(tr|col|td|th)$/.test(spec.$tag.name) &&
      /^(tbody|colgroup)$/.test(wrapper?.localName ?? '')
    ) {
      // The parser made it, around what had none.
      this.differences.push({ host, at: cursor.parent, sent: wrapper, wanted: null });
      cursor.next = wrapper!.firstChild;
      wrapper!.replaceWith(...wrapper!.childNodes);
    }
    const found = bestMatch(cursor.next, cursor.end, spec, cursor.values);
    if (found) cursor.skipTo(found, host);
    return found;
  }

  #tag(siblings: Siblings, spec: Spec, depth: number): Spot {
    const cursor = this.#cursor;
    const { scope } = siblings;
    const { host } = scope;
    cursor.endRun();
    const { next } = cursor;
    const isInnerStill = !this.#isCrowded && areStill(spec.$children, depth);
    const isStill = isInnerStill && next && next !== cursor.end && isStillTag(spec);
    const weight = isStill ? stillWeight(next as Element, spec) : -1;
    if (weight >= 0) {
      this.weight += weight;
      this.#still.push(next, spec, host);
      cursor.next = next!.nextSibling;
      return stillSpot(next as Element, spec, scope, depth);
    }
    const node = this.#find(spec, host);
    if (!node) {
      this.#findTicked();
      const made = insertTag(spec, siblings, cursor.parent, cursor.next, depth);
      this.#hasRebuilt = true;
      this.differences.push({ host, at: cursor.parent, sent: null, wanted: made.first() });
      return made;
    }
    cursor.next = node.nextSibling;
    const { $tag: tag, $look: look, $classes: own, $children: children } = spec;
    const { hasState, isTextOnly } = traitsOf(tag);
    if (hasState) this.#adoptState(node, spec);
    if (spec.$listeners && find(spec.$listeners, 'scroll')) this.#heard.push([node, 'scroll']);
    adoptAttributes(node, spec, hasState, host, this);
    const ruled = look?.take() ?? '';
    const classes = own && ruled ? `${own} ${ruled}` : own || ruled;
    const sent = node.getAttribute('class') ?? '';
    // An extension's classes come after ours.
    if (sent === classes || sent.startsWith(classes && `${classes} `))
      this.weight += own.length + ruled.length;
    else {
      this.differences.push({ host, at: node, name: 'class', sent, wanted: classes });
      this.#hasRebuilt = true;
      writeClasses(node, own, ruled);
    }
    this.weight++;
    this.#claimed.push([node, spec, classes, host]);

    const hasOwn = isTextOnly || tag.name === 'template';
    const inner = isInnerStill && !hasOwn ? innerWeight(node, children) : -1;
    const sole =
      inner >= 0 || (isTextOnly && tag.name !== 'script' && node.childNodes.length === 1)
        ? soleOf(spec)
        : undefined;
    const hasSole = sole !== undefined && (inner >= 0 || node.textContent === String(sole));
    const spot = new TagSpot(
      scope,
      depth,
      tag,
      node,
      own,
      ruled,
      spec.$attributes,
      hasSole ? sole : undefined,
    );
    if (inner >= 0) {
      this.weight += inner;
      if (!hasSole) leaveStill(spot, children);
      if (!hasSole && children.length) this.#still.push(node, spec, host);
    }
    if (isTextOnly && !hasSole) node.replaceChildren();
    if (isTextOnly || inner >= 0) spot.patch(spec);
    else this.#fill(spot, spec);
    look?.release();
    return spot;
  }

  #fill(spot: TagSpot, spec: Spec): void {
    const cursor = this.#cursor;
    const open = this.#open;
    const { language } = this;
    const parent = spot.parent();
    const inner = (this.#cursor = new Cursor(
      this,
      parent,
      parent.firstChild,
      null,
      spec.$children,
    ));
    this.#open = spot;
    this.language = find(spec.$attributes, 'lang')?.value ?? language;
    // With a list of its own, a sole text gets a spot as any other does.
    spot.spots = [];
    spot.patch(spec);
    inner.skipTo(null, spot.scope.host);
    this.#cursor = cursor;
    this.#open = open;
    this.language = language;
  }

  #adoptState(node: Element, spec: Spec): void {
    if (node.localName === 'details') {
      if (node.hasAttribute('open') !== !!find(spec.$attributes, 'open'))
        this.#heard.push([node, 'toggle']);
      return;
    }
    if (node.localName !== 'option') this.#noteEdit(node);
    restoreDefaults(node, spec);
  }

  #findTicked(): Set<Element> {
    return (this.#ticked ??= new Set(
      this.#root.querySelectorAll('input[type=radio]:checked:not([checked])'),
    ));
  }

  #noteEdit(control: Element): void {
    const edit = editOf(
      control,
      (control as HTMLInputElement).type === 'radio' && this.#findTicked().has(control),
    );
    if (edit) this.#edits.push(edit);
  }

  /** The page is not all as the server counted it, so what is left over is the server's. */
  #dropStale(): void {
    for (const each of this.#claimed) dropSurplus(...each, this);
    const dropInside = (node: Element, spec: Spec, host: Host): void => {
      const tags = spec.$children.filter((child) => specOf(child)) as Spec[];
      if (isStillTag(spec)) dropSurplus(node, spec, spec.$classes, host, this);
      tags.forEach((child, at) => dropInside(node.children[at]!, child, host));
    };
    for (let at = 0; at < this.#still.length; at += 3)
      dropInside(...(this.#still.slice(at, at + 3) as Parameters<typeof dropInside>));
    for (const { node, host } of this.spare) {
      const at = node.parentNode;
      // A custom element may have made children of its own.
      if (!at || (at.nodeName.includes('-') && at !== this.#root && at instanceof Element))
        continue;
      if (node instanceof Element) {
        const controls = node.matches(CONTROLS) ? [node] : node.querySelectorAll(CONTROLS);
        for (const control of controls) this.#noteEdit(control);
      }
      node.remove();
      if (!(node instanceof Comment)) this.differences.push({ host, at, sent: node, wanted: null });
    }
  }
}

import { afterCommit } from './commit.js';
import { foreignScope } from './scope.js';
import { keepRules } from './sheet.js';

/** Options of {@link transition}. A keyframe is a record of CSS properties, as for `animate()`. */
export interface TransitionOptions {
  /** The look that it comes from. By default `{ opacity: 0 }`; `false` shows it at once. */
  enter?: Keyframe | false;
  /** The look that it goes to. By default the one that it came from; `false` removes it at once. */
  exit?: Keyframe | false;
  /** In milliseconds. By default 180. */
  duration?: number;
  /** A CSS easing function. */
  easing?: string;
}

interface Departures {
  /** The parent's children before any of them left. */
  readonly order: readonly ChildNode[];
  readonly ghosts: Map<Node, [ghost: Element, play: () => void]>;
}

const FADED: Keyframe = { opacity: 0 };
// What would let a copy be mistaken for the real thing, or act again.
const IDENTITY = ['id', 'name', 'form', 'autofocus', 'autoplay', 'required'];
const leaving = new Map<ParentNode, Departures>();

const isStill = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
const treeOf = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

/** A lifeless copy, with a function that gives it what cloning leaves out, once it is in the page. */
function copy(element: Element): [ghost: Element, finish: () => void] {
  const ghost = element.cloneNode(true) as Element;
  const originals = treeOf(element);
  const scrolls = originals.map(({ scrollLeft: left, scrollTop: top }) => ({ left, top }));
  const copies = treeOf(ghost);
  for (const [index, node] of copies.entries()) {
    const original = originals[index]!;
    // Drawings refer to their gradients by id.
    if (node instanceof HTMLElement) for (const name of IDENTITY) node.removeAttribute(name);
    if (node instanceof HTMLIFrameElement) node.removeAttribute('src');
    if (node instanceof HTMLOptionElement) node.selected = (original as HTMLOptionElement).selected;
    if (node instanceof HTMLCanvasElement && node.width && node.height) {
      node.getContext('2d')?.drawImage(original as HTMLCanvasElement, 0, 0);
    }
  }
  ghost.setAttribute('inert', '');
  ghost.setAttribute('aria-hidden', 'true');
  const finish = (): void =>
    scrolls.forEach((at, index) => {
      if (at.left || at.top) copies[index]!.scrollTo({ ...at, behavior: 'instant' });
    });
  return [ghost, finish];
}

/** Puts each ghost where its element stood, unless the parent has gone too. */
function placeGhosts(): void {
  const plays: (() => void)[] = [];
  for (const [parent, { order, ghosts }] of leaving) {
    let before: Node | null = null;
    for (const node of parent.isConnected ? order.toReversed() : []) {
      const [ghost, play] = ghosts.get(node) ?? [];
      if (node.parentNode === parent) before = node;
      else if (ghost) {
        before = parent.insertBefore(ghost, before);
        plays.push(play!);
      }
    }
  }
  leaving.clear();
  for (const play of plays) play();
}

function leave(element: Element, to: Keyframe, timing: EffectTiming): void {
  const parent = element.parentNode;
  if (!parent?.isConnected) return;
  if (!leaving.size) {
    afterCommit(foreignScope.host, placeGhosts);
    // The copies still need the styles that what leaves lets go of.
    afterCommit(foreignScope.host, keepRules());
  }
  if (!leaving.has(parent))
    leaving.set(parent, { order: [...parent.childNodes], ghosts: new Map() });
  const [ghost, finish] = copy(element);
  // It may leave while it is still coming in, and then turns back from where it is.
  const now = getComputedStyle(element) as unknown as Keyframe;
  const from = Object.fromEntries(Object.keys(to).map((name) => [name, now[name]]));
  const play = (): void => {
    finish();
    const release = keepRules();
    const remove = (): void => {
      ghost.remove();
      release();
    };
    ghost.animate([from, to], { ...timing, fill: 'forwards' }).finished.then(remove, remove);
  };
  leaving.get(parent)!.ghosts.set(element, [ghost, play]);
}

/**
 * Animates an element as it enters the view and as it leaves, with no state in the model. What leaves
 * ends at once, and an inert copy plays the exit. Users who ask for less motion get none.
 */
export function transition<Builder extends { onMount(callback: never): unknown }>(
  builder: Builder,
  options: TransitionOptions = {},
): Builder {
  const { enter = FADED, exit = enter || FADED, duration = 180, easing = 'ease-out' } = options;
  const timing = { duration, easing };
  const mounted = (element: Element): (() => void) => {
    if (enter && !isStill()) element.animate([{ ...enter, offset: 0 }], timing);
    return () => {
      if (exit && !isStill()) leave(element, exit, timing);
    };
  };
  return builder.onMount(mounted as never) as Builder;
}

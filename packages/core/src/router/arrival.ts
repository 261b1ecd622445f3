import { afterCommit, type Host } from '@tansy/html/internal';
import type { Position } from './entries.js';

/** How long content may take to come before the router stops waiting to scroll to it. */
const PATIENCE = 10_000;
const USER_INPUT = ['wheel', 'touchmove', 'pointerdown', 'keydown'];

/** What to do once a page has rendered. */
export interface Plan {
  /** Where to scroll: a position, or the id of a section. */
  readonly goal: Position | string | undefined;
  /** Whether to show the top until the goal is there. */
  readonly top: boolean;
  /** Finds what takes the focus. */
  readonly heading: (() => HTMLElement | null | undefined) | undefined;
  /** Whether a section takes the focus when it is reached. */
  readonly focusSection: boolean;
  /** Whether a lazy page has yet to come. */
  readonly loading: () => boolean;
}

/** Scrolling and focusing that are under way. */
export interface Arrival {
  /** Tries again after the next render. */
  readonly retry: () => void;
  readonly stop: () => void;
  /** The position that it has yet to reach. */
  readonly pending: () => Position | undefined;
}

/** The heading of the page, or else its main part. */
export function mainHeading(): HTMLElement | undefined {
  return ['main h1', 'main', 'h1']
    .map((selector) => document.querySelector<HTMLElement>(selector))
    .find((found) => found !== null);
}

function focus(target: HTMLElement): void {
  if (target.tabIndex < 0 && !target.hasAttribute('tabindex')) {
    target.tabIndex = -1;
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
  }
  target.focus({ preventScroll: true });
}

/** Opens what is folded around a section, as the browser does for a link that it follows itself. */
function reveal(section: Element): void {
  for (let node: Element | null = section; node; node = node.parentElement) {
    if (node.getAttribute('hidden') === 'until-found') {
      node.dispatchEvent(new Event('beforematch', { bubbles: true }));
      node.removeAttribute('hidden');
    }
    if (node.matches('details > :not(summary)')) node.parentElement!.setAttribute('open', '');
  }
}

function scrollToPosition([left, top]: Position): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollX - left) < 1 && Math.abs(scrollY - top) < 1;
}

/** Scrolls and moves the focus as soon as the page allows, unless the user acts first. */
export function arrive(host: Host, plan: Plan): Arrival {
  let { goal, top, heading } = plan;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let over = false;
  const focusedBefore = document.activeElement;
  const changes = new MutationObserver(step);
  const sizes = new ResizeObserver(step);

  function stop(): void {
    over = true;
    goal = undefined;
    clearTimeout(timer);
    changes.disconnect();
    sizes.disconnect();
    for (const type of USER_INPUT) removeEventListener(type, stop, true);
  }

  function scrollToSection(id: string): boolean {
    const section = document.getElementById(id) ?? document.getElementsByName(id)[0];
    if (!section) return id.toLowerCase() === 'top' && scrollToPosition([0, 0]);
    reveal(section);
    section.scrollIntoView();
    if (plan.focusSection) focus(section);
    heading = undefined;
    return true;
  }

  function step(): void {
    if (over) return;
    if (top) scrollToPosition([0, 0]);
    top = false;
    if (plan.loading()) return;
    if (goal && (typeof goal === 'string' ? scrollToSection(goal) : scrollToPosition(goal))) {
      goal = undefined;
    }
    const active = document.activeElement;
    const pageTookFocus = active !== focusedBefore && active?.closest('main, dialog[open]');
    const target = pageTookFocus ? undefined : heading?.();
    if (target) focus(target);
    heading = undefined;
    if (!goal) return stop();
    if (timer) return;
    timer = setTimeout(stop, PATIENCE);
    changes.observe(document, { childList: true, subtree: true });
    sizes.observe(document.body);
  }

  const retry = (): void => afterCommit(host, step);
  for (const type of USER_INPUT) addEventListener(type, stop, { capture: true, passive: true });
  retry();
  return { retry, stop, pending: () => (typeof goal === 'object' ? goal : undefined) };
}

import { atom } from '@tansy/core';
import { ownProblem } from '../../shared/control/own-problem.js';
import { ancestorsOf } from '../../shared/focus/focus.js';

const FOCUSABLE =
  ':is(input, textarea, select, button, [tabindex]):not([tabindex="-1"], :disabled, [type=hidden])';

/** The element of a control that should take the focus. */
function mainOf(root: HTMLElement): HTMLElement | undefined {
  const candidates = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)];
  const best = '[aria-invalid=true], [type=radio]:checked, [role=grid] *';
  return candidates.find((each) => each.matches(best)) ?? candidates[0];
}

/** The controls on the page that are bound to a form's fields. */
export class Controls {
  /** The paths that have a control. */
  readonly paths = atom<ReadonlySet<string>>(new Set());
  /** What the controls themselves find wrong, by path. */
  readonly problems = atom<ReadonlyMap<string, string>>(new Map());
  /** The box around each control, with its path. */
  readonly roots = new Map<HTMLElement, string>();

  /** Notes a control. Returns what forgets it. Call `survey` once all have come or gone. */
  attach(path: string, root: HTMLElement): () => void {
    this.roots.set(root, path);
    return () => this.roots.delete(root);
  }

  /** Reads the controls again. */
  survey(): void {
    const paths = new Set(this.roots.values());
    const problems = new Map<string, string>();
    for (const [root, path] of this.roots) {
      const problem = ownProblem(root);
      if (problem) problems.set(path, problem);
    }
    const same = (a: Iterable<unknown>, b: Iterable<unknown>): boolean =>
      JSON.stringify([...a]) === JSON.stringify([...b]);
    if (!same(paths, this.paths.peek())) this.paths.set(paths);
    if (!same(problems, this.problems.peek())) this.problems.set(problems);
  }

  #inOrder(wrong: (path: string) => boolean): HTMLElement[] {
    const roots = [...this.roots].flatMap(([root, path]) => (wrong(path) ? root : []));
    return roots.sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
  }

  /** Asks whatever hides the first control whose path is `wrong` to open, as the browser's search does. */
  revealFirst(wrong: (path: string) => boolean): void {
    for (const node of ancestorsOf(this.#inOrder(wrong).map(mainOf).find(Boolean))) {
      if (node.hasAttribute('hidden')) node.dispatchEvent(new Event('beforematch'));
      if (node.localName === 'details') node.toggleAttribute('open', true);
    }
  }

  /** Focuses the first control on the page whose path is `wrong`. Says whether one took the focus. */
  focusFirst(wrong: (path: string) => boolean): boolean {
    return this.#inOrder(wrong).some((root) => {
      mainOf(root)?.focus({ preventScroll: true });
      if (!root.matches(':focus-within')) return false;
      // The label and the error too, not only the control.
      root.scrollIntoView({ block: 'nearest' });
      return true;
    });
  }
}

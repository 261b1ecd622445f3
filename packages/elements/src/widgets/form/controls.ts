import { atom, batch } from '@tansy/core';
import { ownProblem } from '../../shared/control/own-problem.js';
import { ancestorsOf } from '../../shared/focus/focus.js';
import { parentOf } from './paths.js';
import { AtomMap } from './ticks.js';
import { hearCustomValidity, ValidityWatch } from './validity-watch.js';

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
  readonly problems = new AtomMap<string>();
  /** The box around each control, with its path. */
  readonly #roots = new Map<HTMLElement, string>();
  readonly #rootsAt = new Map<string, Set<HTMLElement>>();
  readonly #watch = new ValidityWatch(() => this.doubtAll());
  /** The paths whose controls the next survey reads. */
  #doubted = new Set<string>();
  /** Whether a control has come or gone since the last survey. */
  #changed = false;

  /** Notes a control. Returns what forgets it. Call `survey` once all have come or gone. */
  attach(path: string, root: HTMLElement): () => void {
    const roots = this.#rootsAt.get(path) ?? new Set();
    const doubt = (): void => void this.#doubted.add(path);
    const unwatch = this.#watch.watch(root, doubt);
    this.#rootsAt.set(path, roots.add(root));
    this.#roots.set(root, path);
    this.#changed = true;
    doubt();
    return () => {
      if (!roots.delete(root)) return;
      if (this.#roots.get(root) === path) this.#roots.delete(root);
      this.#changed = true;
      unwatch();
      doubt();
    };
  }

  /** Where the error of a path shows: at the nearest control that can show it, or else at the path itself. */
  homeOf(path: string): string {
    const paths = this.paths.get();
    let at: string | undefined = path;
    while (at && !paths.has(at)) at = parentOf(at);
    return at || path;
  }

  /** Has the next survey read the controls of a path. */
  doubt(path: string): void {
    if (this.#rootsAt.has(path)) this.#doubted.add(path);
  }

  doubtAll(): void {
    for (const path of this.#rootsAt.keys()) this.#doubted.add(path);
  }

  /** Reads the controls that may have changed, and gives each to `read` with its path's problem. */
  survey(read?: (path: string, root: HTMLElement, problem: string | undefined) => void): void {
    this.#watch.catchUp();
    const doubted = this.#doubted;
    this.#doubted = new Set();
    batch(() => {
      if (this.#changed) this.#notePaths();
      for (const path of doubted) {
        const roots = [...(this.#rootsAt.get(path) ?? [])];
        const problem = roots.map(ownProblem).findLast(Boolean);
        this.problems.set(path, problem);
        if (!roots.length) this.#rootsAt.delete(path);
        for (const root of roots) {
          hearCustomValidity(root);
          read?.(path, root, problem);
        }
      }
    });
  }

  #notePaths(): void {
    const paths = new Set(this.#roots.values());
    this.#changed = false;
    if (JSON.stringify([...paths]) !== JSON.stringify([...this.paths.peek()]))
      this.paths.set(paths);
  }

  #inOrder(wrong: (path: string) => boolean): HTMLElement[] {
    const roots = [...this.#roots].flatMap(([root, path]) => (wrong(path) ? root : []));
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

import { flush } from '@tansy/html/internal';
import { undrawn } from '../../shared/control/undrawn.js';

/** Has the tabs in a form draw every panel, so that their controls can be asked. Gives what undoes that. */
export function drawAll(form: Element): () => void {
  const asked = new Set<(isDrawn: boolean) => void>();
  // A panel may hold more tabs.
  for (let before = -1; before < asked.size; flush()) {
    before = asked.size;
    for (const list of form.querySelectorAll('[role=tablist]')) {
      const draw = undrawn.get(list);
      if (draw && !asked.has(draw)) draw(true);
      if (draw) asked.add(draw);
    }
  }
  return () => {
    for (const draw of asked) draw(false);
    asked.clear();
    flush();
  };
}

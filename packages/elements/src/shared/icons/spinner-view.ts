import { type HtmlBuilder, svg } from '@tansy/html';
import { iconView } from './icon-view.js';

function spin(element: HTMLElement): () => void {
  const reduced = matchMedia('(prefers-reduced-motion: reduce)');
  const turn = element.animate(
    { rotate: ['0turn', '1turn'] },
    { duration: 800, iterations: Infinity },
  );
  const follow = (): void => (reduced.matches ? turn.pause() : turn.play());
  follow();
  reduced.addEventListener('change', follow);
  return () => {
    reduced.removeEventListener('change', follow);
    // happy-dom reports the promise of a cancelled animation as unhandled.
    turn.finished.catch(() => {});
    turn.cancel();
  };
}

/** A turning ring, which stands still for a user who has asked for less motion. */
export function spinnerView(): HtmlBuilder<'span'> {
  const ring = svg.circle().cx(12).cy(12).r(10);
  const pen = svg.svg().viewBox('0 0 24 24').fill('none').stroke('currentColor').strokeWidth(3);
  return iconView(
    pen.add(ring.opacity(0.3), ring.strokeDasharray('18 63').strokeLinecap('round')),
  ).onMount(spin);
}

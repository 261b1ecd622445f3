import { fill, fillGlobals, type View, viewOf } from './patch.js';

const FRAME = 16;

/** An animation that draws nothing. It finishes in a microtask, unless it is endless. */
function animationOf(view: View, endless: boolean): EventTarget {
  let resolve: (value: unknown) => void;
  const animation = Object.assign(new view.EventTarget(), {
    playState: 'running',
    onfinish: null as ((event: Event) => void) | null,
    finished: new Promise((done) => (resolve = done)),
    play: () => void (animation.playState = 'running'),
    pause: () => void (animation.playState = 'paused'),
    cancel: () => void (animation.playState = 'idle'),
    finish() {
      animation.playState = 'finished';
      resolve(animation);
      const event = new view.Event('finish');
      animation.dispatchEvent(event);
      animation.onfinish?.(event);
    },
  });
  if (!endless)
    void Promise.resolve().then(() => animation.playState === 'running' && animation.finish());
  return animation;
}

/** `animate()` and animation frames. */
export function fillAnimations(view: View): void {
  fill(view.Element.prototype, {
    animate(_: unknown, options?: KeyframeAnimationOptions) {
      return animationOf(viewOf(this), options?.iterations === Infinity);
    },
  });
  fillGlobals(view, {
    requestAnimationFrame: (run: FrameRequestCallback) =>
      setTimeout(() => run(performance.now()), FRAME),
    cancelAnimationFrame: (id: number) => clearTimeout(id),
  });
}

import { afterTest, collectGarbage } from '@tansy/tools/testing';
import { frame } from './bench.js';

function replace(owner, name, wrap) {
  const original = owner[name];
  owner[name] = wrap(original);
  afterTest(() => (owner[name] = original));
}

/** The timers that have neither run out nor been cancelled. */
function watchTimers() {
  const pending = new Set();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    replace(window, start, (original) => (callback, ...rest) => {
      const fire = (...args) => {
        if (start !== 'setInterval') pending.delete(start + id);
        callback(...args);
      };
      const id = original(fire, ...rest);
      pending.add(start + id);
      return id;
    });
    replace(window, stop, (original) => (id) => (pending.delete(start + id), original(id)));
  }
  return pending;
}

/** The observers that were never disconnected, and cannot be collected. */
function watchObservers() {
  const observing = new WeakSet();
  const seen = [];
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    replace(
      prototype,
      'observe',
      (original) =>
        function (...args) {
          if (!observing.has(this)) seen.push(new WeakRef(this));
          observing.add(this);
          return original.apply(this, args);
        },
    );
    replace(
      prototype,
      'disconnect',
      (original) =>
        function () {
          observing.delete(this);
          return original.call(this);
        },
    );
  }
  return () => new Set(seen.map((ref) => ref.deref()).filter((each) => observing.has(each))).size;
}

/**
 * Starts counting what a page holds. `marker()` gives an object to hand to a widget: one that is
 * still there later means that something, such as a subscription, holds on to that widget.
 */
export function census() {
  const [timers, observers] = [watchTimers(), watchObservers()];
  const markers = [];
  return {
    marker() {
      const made = {};
      markers.push(new WeakRef(made));
      return made;
    },
    async count() {
      await frame();
      await frame();
      const pending = timers.size;
      const { nodes, jsEventListeners } = await collectGarbage();
      // The test runner sets one for each command.
      for (const own of [...timers].slice(pending)) timers.delete(own);
      const sheets = [...document.adoptedStyleSheets, ...document.styleSheets];
      return {
        nodes,
        listeners: jsEventListeners,
        observers: observers(),
        timers: pending,
        widgets: markers.filter((ref) => ref.deref()).length,
        rules: sheets.reduce((sum, sheet) => sum + sheet.cssRules.length, 0),
      };
    },
  };
}

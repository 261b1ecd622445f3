import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './cases.jsx';

const frame = () => new Promise(requestAnimationFrame);
let root;

function clear() {
  root?.unmount();
  document.body.replaceChildren(document.createElement('main'));
  return document.body.firstChild;
}

async function shown(name, start) {
  await new Promise((resolve) => (root = start(<App name={name} onShown={resolve} />)));
  await frame();
}

function boxOf(node) {
  // A spinner turns once it is live, which is no shift.
  for (const animation of document.getAnimations()) animation.cancel();
  const { x, y, width, height } = node.getBoundingClientRect();
  return [x, y, width, height].map(Math.round).join();
}

/** Gives the number of the widget's own elements. */
globalThis.mount = async (name) => {
  const main = clear();
  await shown(name, (app) => {
    const made = createRoot(main);
    made.render(app);
    return made;
  });
  return main.querySelectorAll('[data-part]').length;
};

/** Gives what went wrong with the server's elements. */
globalThis.hydrate = async ([name, html]) => {
  const main = clear();
  main.innerHTML = html;
  const [host] = main.querySelectorAll('tansy-host');
  // Until it hydrates, a Slider's unseen input covers its whole track.
  const nodes = [...main.querySelectorAll(':is([data-part], p, input):not([type=range])')];
  const boxes = nodes.map(boxOf);
  await shown(name, (app) => hydrateRoot(main, app));
  const named = (node) => node.dataset.part ?? node.localName;
  return {
    isLive: nodes.length > 0 && host.isConnected && !main.querySelector('tansy-host[data-served]'),
    lost: nodes.filter((node) => !node.isConnected).map(named),
    moved: nodes.filter((node, at) => node.isConnected && boxOf(node) !== boxes[at]).map(named),
  };
};

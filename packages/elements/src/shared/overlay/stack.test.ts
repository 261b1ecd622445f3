import {
  afterTest,
  byRole,
  click,
  expect,
  holdKey,
  pageCss,
  press,
  show,
  stage,
  until,
  wheel,
} from '@tansy/tools/testing';
import { Dialog } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { openHoisted } from './hoist.js';
import { openLayer } from './stack.js';

const OUTSIDE = [4, 400];
const frame = () => new Promise(requestAnimationFrame);
const hasFocus = (name) => document.activeElement === byRole('button', name);

function addButton(parent, name, onClick = () => {}) {
  const button = parent.appendChild(document.createElement('button'));
  button.textContent = name;
  button.addEventListener('click', onClick);
  return button;
}

let corner = 0;
afterEach(() => (corner = 0));

/** A popover with one button, which stands for a menu or a list, or a toast. */
function popup(parent, name, { onClick, toast, ...options } = {}) {
  const element = parent.appendChild(document.createElement('div'));
  element.popover = 'manual';
  element.style.cssText = `inset: ${(corner += 40)}px 20px auto auto; color: inherit`;
  const item = addButton(element, name, onClick);
  const dismissals = [];
  const layer = { element, show: () => element.showPopover(), hide: () => element.hidePopover() };
  function dismiss(how) {
    dismissals.push(how);
    close();
  }
  const close = toast ? openHoisted(layer) : openLayer({ ...layer, dismiss, ...options });
  afterTest(close);
  return { element, item, close, dismissals };
}

/** Sibling dialogs. `set(name, null)` takes one out of the view, as a route change does. */
function dialogs(...names) {
  const state = Object.fromEntries(names.map((name) => [name, false]));
  const set = (name, open) => {
    state[name] = open;
    app.rerender();
  };
  const dialog = (name) =>
    Dialog.build()
      .heading(name)
      .open(state[name])
      .on('close', () => ((state[name] = false), name))
      .add(html.button().add(`In ${name}`));
  const app = show(() => names.map((name) => state[name] !== null && dialog(name)));
  return { ...app, set };
}

describe('layers: dismissal and focus', () => {
  for (const [how, act] of [
    ['escape', () => press('Escape')],
    ['outside', () => click(OUTSIDE)],
  ]) {
    it(`closes only the list in a dialog on ${how}, then the dialog`, async () => {
      const { set, messages } = dialogs('A');
      set('A', true);
      const anchor = byRole('button', 'In A');
      const list = popup(anchor.parentElement, 'Option', { anchor });
      list.item.focus();
      await act();
      expect([list.dismissals, messages, hasFocus('In A')]).to.deep.equal([[how], [], true]);
      await act();
      expect(messages).to.deep.equal(['A']);
    });
  }

  it('closes one layer for a held Escape', async () => {
    const { set, messages } = dialogs('A', 'B');
    set('A', true);
    set('B', true);
    await holdKey('Escape', 2);
    expect(messages).to.deep.equal(['B']);
  });

  it('keeps a dialog when a control in it takes Escape, or stops it', async () => {
    const { set, messages } = dialogs('A');
    set('A', true);
    const control = byRole('button', 'In A');
    control.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(messages).to.deep.equal([]);
    const list = popup(control.parentElement, 'Option');
    control.addEventListener('keydown', (event) => event.stopPropagation());
    await press('Escape');
    expect([list.dismissals, messages]).to.deep.equal([['escape'], []]);
  });

  it('closes a chain of menus by one press outside, and none by a press on them', async () => {
    const page = stage();
    const anchor = addButton(page, 'Menu');
    const menu = popup(page, 'Item', { anchor });
    await click(anchor);
    const submenu = popup(page, 'Subitem', { anchor: menu.item });
    await click(submenu.item);
    expect([menu.dismissals, submenu.dismissals]).to.deep.equal([[], []]);
    await click(OUTSIDE);
    expect([menu.dismissals, submenu.dismissals]).to.deep.equal([['outside'], ['outside']]);
  });

  for (const first of ['menu', 'dialog']) {
    it(`goes back to a menu's button from a dialog that its item opened, ${first} first`, async () => {
      const { set } = dialogs('A');
      const page = stage();
      let clicks = 0;
      const anchor = addButton(page, 'Menu', () => clicks++);
      const steps = [() => menu.close(), () => set('A', true)];
      const onClick = () =>
        (first === 'menu' ? steps : steps.toReversed()).forEach((step) => step());
      const menu = popup(page, 'Item', { anchor, onClick });
      await click(menu.item);
      expect(hasFocus('In A')).to.equal(true);
      await press('Escape');
      expect(hasFocus('Menu')).to.equal(true);
      await click(anchor);
      expect(clicks).to.equal(1);
    });
  }

  it('tells inside from outside in a closed shadow root', async () => {
    const list = popup(stage().attachShadow({ mode: 'closed' }), 'Option');
    await click(list.item);
    expect(list.dismissals).to.deep.equal([]);
    await click(OUTSIDE);
    expect(list.dismissals).to.deep.equal(['outside']);
  });

  it('goes back to an opener that is enabled just after the close', async () => {
    const { set } = dialogs('A');
    const opener = addButton(stage(), 'Open');
    await click(opener);
    set('A', true);
    opener.disabled = true;
    set('A', false);
    opener.disabled = false;
    await frame();
    expect(hasFocus('Open')).to.equal(true);
  });

  it('lets a list out of a small, transformed box, with its theme', async () => {
    const box = stage();
    box.style.cssText =
      'width: 20px; height: 20px; overflow: auto; scale: 0.9; color: rgb(1, 2, 3)';
    let clicks = 0;
    const list = popup(box, 'Option', { onClick: () => clicks++ });
    await click(list.item);
    expect([clicks, getComputedStyle(list.element).color]).to.deep.equal([1, 'rgb(1, 2, 3)']);
  });
});

describe('layers: a toast over a modal', () => {
  for (const first of ['toast', 'dialog']) {
    it(`can be reached, and leaves the modal alone, ${first} first`, async () => {
      const { set, messages } = dialogs('A', 'B');
      const page = stage();
      let clicks = 0;
      set('A', first === 'dialog');
      const toast = popup(page, 'Undo', { toast: true, onClick: () => clicks++ });
      set('A', true);
      expect(hasFocus('In A')).to.equal(true);
      await click(toast.item);
      // What is inert takes no focus, and is hidden from assistive technology.
      expect([clicks, hasFocus('Undo'), messages]).to.deep.equal([1, true, []]);
      set('B', true);
      await click(toast.item);
      await press('Escape');
      await click(toast.item);
      set('A', null);
      await frame();
      await click(toast.item);
      expect([clicks, messages, toast.element.parentNode === page]).to.deep.equal([4, ['B'], true]);
    });
  }

  it('leaves the focus in a modal that opened after it', async () => {
    const { set } = dialogs('A');
    const toast = popup(stage(), 'Undo', { toast: true });
    set('A', true);
    await click(toast.item);
    toast.close();
    expect(byRole('dialog').matches(':focus-within')).to.equal(true);
  });

  it('goes home when it expires, and gives back a focus that it had', async () => {
    const { set } = dialogs('A');
    const page = stage();
    set('A', true);
    const toast = popup(page, 'Undo', { toast: true });
    await click(toast.item);
    toast.close();
    expect([
      hasFocus('In A'),
      page.childNodes.length,
      page.firstChild === toast.element,
    ]).to.deep.equal([true, 1, true]);
  });
});

describe('layers: scroll lock', () => {
  beforeEach(() => {
    pageCss('body { min-height: 400vh }');
    afterTest(() => scrollTo(0, 0));
  });

  async function expectLocked() {
    await wheel(OUTSIDE, 200);
    for (let turn = 0; turn < 5; turn++) await frame();
    expect(scrollY).to.equal(0);
  }

  async function expectFree() {
    await until(() => document.body.style.length + document.documentElement.style.length === 0);
    await frame();
    await frame();
    await wheel(OUTSIDE, 200);
    await until(() => scrollY === 200);
    expect(document.querySelector(':modal')).to.equal(null);
  }

  for (const order of ['AB', 'BA']) {
    it(`lasts until two dialogs have closed, in the order ${order}`, async () => {
      const { set } = dialogs('A', 'B');
      await click(addButton(stage(), 'Open'));
      set('A', true);
      set('B', true);
      set(order[0], false);
      await expectLocked();
      set(order[1], false);
      await expectFree();
      expect(hasFocus('Open')).to.equal(true);
    });
  }

  const removals = [
    ['a route change', (app) => app.set('A', null)],
    ["the app's end", (app) => app.dispose()],
    ['other code', (app) => app.container.remove()],
  ];
  for (const [name, remove] of removals) {
    it(`ends when an open dialog is removed by ${name}`, async () => {
      const app = dialogs('A');
      app.set('A', true);
      await expectLocked();
      remove(app);
      await expectFree();
    });
  }

  it('ends when other code removes a dialog before its first frame', async () => {
    const app = dialogs('A');
    app.set('A', true);
    app.container.remove();
    await expectFree();
  });

  const pages = [
    ['a plain page', ''],
    ['a page that always has a scrollbar', 'html { overflow-y: scroll }'],
    ['a page with a styled scrollbar', '::-webkit-scrollbar { width: 30px }'],
    ['a page whose body is one screen high', 'html, body { height: 100%; min-height: 0 }'],
  ];
  for (const [name, rules] of pages) {
    it(`shifts nothing on ${name}`, async function () {
      pageCss(rules);
      const { set } = dialogs('A');
      const page = stage();
      page.style.height = '300vh';
      const bar = addButton(page, 'Sticky');
      bar.style.cssText = 'position: sticky; top: 0; width: 100%';
      // A browser whose scrollbars take no room has nothing to show here.
      if (innerWidth === document.documentElement.clientWidth) this.skip();
      scrollTo(0, 150);
      const places = () => [page, bar].map((each) => each.getBoundingClientRect().toJSON());
      const before = places();
      for (const open of [true, false]) {
        set('A', open);
        await frame();
        expect(places()).to.deep.equal(before);
      }
    });
  }
});

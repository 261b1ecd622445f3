import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { launchOptions } from '../browser.js';

const SWIPE_STEPS = 5;

/** Starts Chromium, driven by Playwright and the DevTools protocol. */
export async function startChromium(viewport) {
  const browser = await chromium.launch({
    ...launchOptions(),
    // Scrollbars take room on most desktops, and overlays have to allow for that.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  const page = await browser.newPage({ viewport });
  const { keyboard, mouse } = page;
  const devtools = await page.context().newCDPSession(page);
  const input = (method, params) => devtools.send(`Input.${method}`, params);
  let dropped;
  async function pressAndRelease([x, y], more) {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await input('dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1, ...more });
    }
  }

  return {
    version: browser.version(),
    async open(url) {
      await mouse.up();
      await mouse.move(0, 0);
      await page.setViewportSize(viewport);
      await page.goto(url, { waitUntil: 'commit' });
    },
    close() {
      if (dropped) rmSync(dropped, { recursive: true });
      return browser.close();
    },
    setViewport: (size) => page.setViewportSize(size),
    emulateMedia: (features) => page.emulateMedia(features),
    pinch: (pageScaleFactor) => devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor }),
    async collectGarbage() {
      await devtools.send('HeapProfiler.collectGarbage');
      return { result: await devtools.send('Memory.getDOMCounters') };
    },

    press: (keys) => keyboard.press(keys),
    type: (text) => keyboard.type(text),
    async holdKey(key, repeats) {
      for (let count = 0; count <= repeats; count++) await keyboard.down(key);
      await keyboard.up(key);
    },
    compose: (text) =>
      input('imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    // A composition ends with its field.
    cancelComposing() {},
    finishComposing: (text) => input('insertText', { text }),

    hover: (at) => mouse.move(...at),
    mouseDown: () => mouse.down(),
    mouseUp: () => mouse.up(),
    click: (at) => mouse.click(...at),
    doubleClick: (at) => mouse.dblclick(...at),
    rightClick: (at) => pressAndRelease(at, { button: 'right' }),
    wheel: ([x, y], deltaY) =>
      input('dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX: 0, deltaY }),
    async dropFiles([x, y], paths) {
      const folder = mkdtempSync(
        join((dropped ??= mkdtempSync(join(tmpdir(), 'tansy-drop-'))), 'd'),
      );
      for (const path of paths) {
        const isFolder = path.endsWith('/');
        mkdirSync(join(folder, isFolder ? path : dirname(path)), { recursive: true });
        if (!isFolder) writeFileSync(join(folder, path), path);
      }
      const files = [...new Set(paths.map((path) => join(folder, path.split('/')[0])))];
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await input('dispatchDragEvent', {
          type,
          x,
          y,
          data: { items: [], files, dragOperationsMask: 1 },
        });
      }
    },

    penTap: (at) => pressAndRelease(at, { pointerType: 'pen' }),
    async tap([x, y]) {
      await input('dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
      await input('dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    },
    touchDown: ([x, y]) =>
      input('dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] }),
    touchUp: () => input('dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }),
    scrollsByTouch() {},
    // The protocol's own scroll gesture scrolls nothing in a headless browser.
    async swipe([x, y], [toX, toY]) {
      for (let step = 0; step <= SWIPE_STEPS; step++) {
        const part = step / SWIPE_STEPS;
        const touchPoints = [{ x: x + (toX - x) * part, y: y + (toY - y) * part }];
        await input('dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
      }
      // A finger that rests before it lifts leaves no fling behind.
      await input('dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: Date.now() / 1000 + 0.2,
      });
    },
  };
}

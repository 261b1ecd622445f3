import { setTimeout as sleep } from 'node:timers/promises';
import { webkitPaths } from '../browser.js';
import { actionInput } from './actions.js';
import { freePort, startProgram } from './processes.js';

const DOUBLE_CLICK_TIME = 420;
const NO_IME = 'WebDriver has no input method editor.';
const NO_TOUCH = 'WebKitGTK’s driver has no touch or pen.';

/** Starts WebKitGTK's MiniBrowser on a virtual screen, driven by WebDriver. */
export async function startWebKit(viewport) {
  const { driver, xvfb } = webkitPaths();
  const port = await freePort();
  // With no window manager, a window has the focus while it covers the middle of the screen.
  const program = startProgram(
    xvfb,
    ['-a', '-s', '-screen 0 400x400x24', driver, `--port=${port}`],
    {
      // As in Chromium, scrollbars take room.
      GTK_OVERLAY_SCROLLING: '0',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  );
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await program.reach(() => request('GET', '/status'));
  const newSession = () =>
    request('POST', '/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } });
  let session = await newSession();
  const send = (path, body, method = 'POST') =>
    request(method, `/session/${session.sessionId}${path}`, body);
  const input = actionInput((source) => send('/actions', { actions: [source] }));

  const evaluate = (code) => send('/execute/sync', { script: `return ${code}`, args: [] });
  const [frameWidth, frameHeight] = await evaluate(
    '[outerWidth - innerWidth, outerHeight - innerHeight]',
  );
  const setViewport = ({ width, height }) =>
    send('/window/rect', { width: width + frameWidth, height: height + frameHeight });

  // GTK counts presses close in place and time as a double click, so a single one waits that out.
  let last = { at: [0, 0], time: 0 };
  let pointer = [0, 0];
  async function single(at, press) {
    const near = at.every((value, axis) => Math.abs(value - last.at[axis]) <= 5);
    if (near) await sleep(Math.max(0, last.time + DOUBLE_CLICK_TIME - Date.now()));
    await press(at);
    pointer = at;
    last = { at, time: Date.now() };
  }

  return {
    ...input,
    hover: (at) => input.hover((pointer = at)),
    mouseDown: () => single(pointer, input.mouseDown),
    click: (at) => single(at, input.click),
    doubleClick: (at) => single(at, input.doubleClick),
    version: session.capabilities.browserVersion,
    async open(url) {
      // A crash, or a native drag or list that keeps the focus, must not fail the files that follow.
      if (!(await evaluate('document.hasFocus()').catch(() => false))) {
        await send('', undefined, 'DELETE').catch(() => {});
        session = await newSession();
      }
      await send('/actions', undefined, 'DELETE');
      await setViewport(viewport);
      await input.click([0, 0]);
      await send('/url', { url });
    },
    async close() {
      await send('', undefined, 'DELETE').finally(program.stop);
    },
    setViewport: (size) =>
      size.width < 450 ? 'WebKitGTK’s window is at least 450 px wide.' : setViewport(size),
    press(key) {
      if (key === 'ContextMenu') return 'WebDriver has no ContextMenu key.';
      // WebKitGTK leaves this shortcut to the application around it.
      if (/^Control(OrMeta)?\+z$/.test(key)) return evaluate(`document.execCommand('undo')`);
      return input.press(key);
    },
    rightClick: 'WebKitGTK’s driver never releases the right mouse button.',
    emulateMedia: 'WebDriver cannot emulate media features.',
    pinch: 'Only Chromium can be pinched.',
    collectGarbage: 'Only Chromium collects garbage on request.',
    compose: NO_IME,
    cancelComposing: NO_IME,
    finishComposing: NO_IME,
    penTap: NO_TOUCH,
    tap: NO_TOUCH,
    touchDown: NO_TOUCH,
    touchUp: NO_TOUCH,
    swipe: NO_TOUCH,
  };
}

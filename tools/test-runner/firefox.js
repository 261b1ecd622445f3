import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { firefoxPath } from '../browser.js';
import { actionInput } from './actions.js';
import { connectMarionette } from './marionette.js';
import { startProgram } from './processes.js';

const PREFERENCES = {
  'marionette.port': 0,
  // As in Chromium, scrollbars take room.
  'widget.gtk.overlay-scrollbars.enabled': false,
  // A fine pointer that can hover, which a Firefox with no screen does not assume.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  'ui.prefersReducedMotion': 0,
  'general.smoothScroll': false,
  'dom.w3c_touch_events.enabled': 1,
  // Starting a process for each file, and keeping its page afterwards, would only cost time.
  'fission.autostart': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.sessionhistory.max_total_viewers': 0,
  // Firefox has no business on the network here.
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

// WebDriver has no commands for what follows. These scripts run in Firefox's own window.
const RESIZE = `
  const { style } = gBrowser.selectedBrowser;
  style.minWidth = style.maxWidth = arguments[0].width + 'px';
  style.minHeight = style.maxHeight = arguments[0].height + 'px';
  gBrowser.selectedBrowser.getBoundingClientRect();`;
const EMULATE = `
  const { colorScheme, forcedColors, reducedMotion } = arguments[0];
  const page = gBrowser.selectedBrowser.browsingContext;
  if (colorScheme) page.prefersColorSchemeOverride = colorScheme;
  if (forcedColors) page.forcedColorsOverride = forcedColors;
  if (reducedMotion) Services.prefs.setIntPref('ui.prefersReducedMotion', +(reducedMotion === 'reduce'));`;
const KEYBOARD = `
  const keyboard = (window.testKeyboard ??= Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor));
  keyboard.beginInputTransactionForTests(window);
  const [text] = arguments;`;
const COMPOSE = `${KEYBOARD}
  keyboard.setPendingCompositionString(text);
  keyboard.appendClauseToPendingComposition(text.length, keyboard.ATTR_RAW_CLAUSE);
  keyboard.setCaretInPendingComposition(text.length);
  keyboard.flushPendingComposition();`;
const COMMIT = `${KEYBOARD} keyboard.commitCompositionWith(text);`;
const PRESS = `${KEYBOARD}
  const key = new KeyboardEvent('', { key: text, code: text });
  keyboard.keydown(key);
  keyboard.keyup(key);`;

// A field that is read-only, or a list that takes the key, gives no event.
const LISTEN = `window.heardByDriver = new Promise((resolve) => {
  window.addEventListener(arguments[0], () => setTimeout(resolve), { capture: true, once: true });
  setTimeout(resolve, 5000);
});`;
const HAS_OPEN_LIST = `return !!document.querySelector(':is(select:open)')`;

/** Starts the machine's Firefox, which Playwright cannot drive, in a profile of its own. */
export async function startFirefox(viewport) {
  const path = firefoxPath();
  const profile = mkdtempSync(join(tmpdir(), 'tansy-firefox-'));
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const program = startProgram(
    path,
    [
      '--headless',
      '--no-remote',
      '--marionette',
      '--remote-allow-system-access',
      '--profile',
      profile,
    ],
    { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  );
  const send = await program.reach(() =>
    connectMarionette(Number(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'))),
  );
  const { capabilities } = await send('WebDriver:NewSession', { pageLoadStrategy: 'none' });

  const inPage = (script, ...args) => send('WebDriver:ExecuteScript', { script, args });
  async function inWindow(script, ...args) {
    await send('Marionette:SetContext', { value: 'chrome' });
    try {
      await inPage(script, ...args);
    } finally {
      await send('Marionette:SetContext', { value: 'content' });
    }
  }
  /** Input from the window reaches the page later, so this waits for its last event there. */
  async function throughWindow(type, script, text) {
    await inPage(LISTEN, type);
    await inWindow(script, text);
    await inPage('return window.heardByDriver');
  }
  const input = actionInput((source) => send('WebDriver:PerformActions', { actions: [source] }));

  return {
    ...input,
    version: capabilities.browserVersion,
    async open(url) {
      await send('WebDriver:ReleaseActions');
      await input.hover([0, 0]);
      await inWindow(`${RESIZE} gBrowser.selectedBrowser.focus();`, viewport);
      await send('WebDriver:Navigate', { url });
    },
    async close() {
      await program.stop();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
    setViewport: (size) => inWindow(RESIZE, size),
    emulateMedia: (features) => inWindow(EMULATE, features),
    async press(key) {
      // WebDriver has no ContextMenu, and sends keys straight to the page, past a select's list.
      const listed = key === 'Escape' && (await inPage(HAS_OPEN_LIST)).value;
      await (listed || key === 'ContextMenu'
        ? throughWindow('keyup', PRESS, key)
        : input.press(key));
    },
    compose: (text) => throughWindow('input', COMPOSE, text),
    finishComposing: (text) => throughWindow('compositionend', COMMIT, text),
    cancelComposing: () =>
      inWindow(`${KEYBOARD} if (keyboard.hasComposition) keyboard.cancelComposition();`),
    pinch: 'Only Chromium can be pinched.',
    collectGarbage: 'Only Chromium collects garbage on request.',
    penTap: 'WebDriver has no pen in this browser.',
  };
}

import assert from 'node:assert/strict';
import { after, describe, it, mock } from 'node:test';
import { launchBrowser } from '../../../tools/browser.js';
import { loadInNode, NONCE, serveSite } from './site.js';

/** Renders each case that passes `isWanted` in this process, which has no DOM, and checks it in a browser. */
export async function servedSuite(isWanted) {
  const [site, browser] = await Promise.all([
    serveSite(`import { check } from './check.js'; globalThis.check = check;`, () => ({
      head: '<script type="module" src="/app.js"></script>',
      html: '',
    })),
    launchBrowser(),
  ]);
  after(() => (site.close(), browser.close()));
  const code = `export * from './cases.js'; export * from 'tansy-ui/server';`;
  const { CASES, renderToString } = await loadInNode(code, site.url);
  const page = await browser.newPage({ locale: 'en-US', reducedMotion: 'reduce' });
  const logged = [];
  page.on('pageerror', (error) => logged.push(error.stack));
  page.on('console', (message) => {
    const isExpected = message.text().startsWith('Lit is in dev mode');
    if (/error|warning/.test(message.type()) && !isExpected) logged.push(message.text());
  });
  mock.method(console, 'warn', (text) => logged.push(`In Node: ${text}`));
  await page.goto(site.url);

  async function check(each) {
    assert.equal(typeof document, 'undefined');
    const { html, css } = await renderToString(each.App, {
      id: 'app',
      locale: each.lang ?? 'en-US',
      onError: (error) => logged.push(`In Node: ${error.stack}`),
    });
    const sent = [CASES.indexOf(each), { html, css, id: 'app', nonce: NONCE }];
    const faults = await page.evaluate((given) => globalThis.check(...given), sent);
    faults.push(...logged.splice(0));
    assert.ok(!faults.length, faults.join('\n'));
  }

  const cases = CASES.filter(isWanted);
  for (const name of new Set(cases.map(({ group }) => group))) {
    void describe(`${name}, from a server`, () => {
      for (const each of cases.filter(({ group }) => group === name))
        void it(each.title, () => check(each));
    });
  }
}

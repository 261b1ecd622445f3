import assert from 'node:assert/strict';

/**
 * Opens `url`, runs `steps` on the page, and fails if the page threw, logged an error or a warning,
 * broke its content security policy or asked another host for anything.
 */
export async function visit(browser, url, steps, options = {}) {
  const context = await browser.newContext({ locale: 'en-US', ...options });
  const problems = [];
  try {
    await context.route(
      (address) => address.origin !== new URL(url).origin,
      (route) => {
        problems.push(`A request to another host: ${route.request().url()}`);
        return route.abort();
      },
    );
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(`Violated ${event.violatedDirective}: ${event.blockedURI} ${event.sample}`),
      ),
    );
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      const expected = message.text().startsWith('Lit is in dev mode');
      if (/error|warning/.test(message.type()) && !expected) problems.push(message.text());
    });
    // A dev server compiles the whole site for its first visitor.
    await page.goto(url, { timeout: 60_000 });
    await steps(page);
  } catch (error) {
    // What the page logged usually explains why a step failed.
    if (!problems.length) throw error;
    problems.push(error.message);
  } finally {
    await context.close();
  }
  assert.deepEqual(problems, []);
}

/** Waits until the element that `locator` finds has the focus. */
export function focused(locator) {
  return locator.and(locator.page().locator(':focus')).waitFor();
}

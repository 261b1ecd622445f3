// The server and the browser that all suites share.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { launchBrowser } from '@tansy/tools/browser';
import { preview } from 'vite';
import { buildPackage, buildPage } from './build.js';

const HEADERS = {
  // An isolated page gets a finer clock.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  // A request to another host is not sent, and the error that it logs fails the suite.
  'Content-Security-Policy': "default-src 'self' 'unsafe-inline' data:",
};

/** Opening a page starts processes, which would share the cores with what is timed. Gives up after 3 s. */
async function quiet() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0; tries < 60; tries++) {
    const before = busy();
    await wait(50);
    if (busy() - before <= 10) return;
  }
}

function siteOf(browser, address, folder) {
  const built = new Map();
  const errors = [];

  return {
    browserVersion: browser.version(),
    /** For a suite's own files. */
    folder,
    quiet,

    /** Opens `{ script, driver, bundler, query }` in a process of its own, and builds it the first time. */
    async open({ query = '', ...source }) {
      const key = `${source.bundler} ${source.driver} ${source.script}`;
      if (!built.has(key)) {
        const name = `page-${built.size}`;
        await buildPage(source, join(folder, name));
        built.set(key, name);
      }
      const page = await browser.newPage();
      const note = (text) => errors.push(`${source.script}: ${text}`);
      page.on('pageerror', (error) => note(error.message));
      page.on('console', (entry) => entry.type() === 'error' && note(entry.text()));
      await page.goto(`${address}${built.get(key)}/index.html?${query}`);
      await quiet();
      return page;
    },

    /** Closes every page, and gives the errors that pages have had since the last call. */
    async closePages() {
      for (const context of browser.contexts()) await context.close();
      return [...new Set(errors.splice(0))];
    },
  };
}

/** Calls `run` with a site whose pages it can open, and clears up afterwards. */
export async function withSite(run) {
  buildPackage();
  const browser = await launchBrowser();
  const folder = mkdtempSync(join(tmpdir(), 'tansy-bench-'));
  let server;
  try {
    server = await preview({
      configFile: false,
      appType: 'mpa',
      logLevel: 'error',
      build: { outDir: folder },
      preview: { headers: HEADERS },
    });
    await run(siteOf(browser, server.resolvedUrls.local[0], folder));
  } finally {
    await browser.close();
    await server?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

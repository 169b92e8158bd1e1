import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { Origin, read } from './server.js';

/** @typedef {{page: import('playwright-core').Page, cdp: import('playwright-core').CDPSession}} Tab */

/** The address bar's own pages would start with each profile, and take a core from the page. */
export const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const SETTLE_MS = 400;
const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

/** What the pages load from the site's own origin, by path. */
const FILES = {
  '/usher.js': '../browser/target/dist/usher.js',
  '/usher/usher.js': '../browser/target/dist/usher.js',
  '/loadjs.js': 'node_modules/loadjs/dist/loadjs.min.js',
  '/eventemitter3.js': 'node_modules/eventemitter3/dist/eventemitter3.esm.js',
  '/p-timeout.js': 'node_modules/p-timeout/index.js',
  '/p-queue/index.js': 'node_modules/p-queue/dist/index.js',
  '/p-queue/priority-queue.js': 'node_modules/p-queue/dist/priority-queue.js',
  '/p-queue/lower-bound.js': 'node_modules/p-queue/dist/lower-bound.js',
  '/workloads.js': 'pages/workloads.js',
};

const VENDORS = [
  'jquery/dist/jquery.min.js',
  'posthog-js/dist/array.js',
  'mixpanel-browser/dist/mixpanel.min.js',
  'video.js/dist/video.min.js',
  'chart.js/dist/chart.umd.min.js',
  'leaflet/dist/leaflet.js',
];

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome']
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!found) {
    throw new Error('No Chromium on PATH: install it, or set CHROMIUM to its path');
  }
  return found;
}

/** Starts the browser, the site, and an origin for each of six real libraries. */
export async function openLab() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: FLAGS,
  });
  const site = await Origin.start();
  for (const [path, file] of Object.entries(FILES)) {
    site.serve(path, read(file));
  }
  const origins = await Promise.all(VENDORS.map(() => Origin.start()));
  const vendors = VENDORS.map((file, at) =>
    origins[at].serve('/vendor.js', `${read(`node_modules/${file}`)}\n;vendorRuns.push(performance.now());`),
  );
  const workbench = site.serve(
    '/workbench.html',
    `<!doctype html><script type="importmap">{"imports": {"p-queue": "/p-queue/index.js",
      "eventemitter3": "/eventemitter3.js", "p-timeout": "/p-timeout.js"}}</script>
    <script src="/usher.js"></script>
    <script type="module" src="/workloads.js"></script>`,
  );

  /**
   * Opens a page in a fresh profile, measures it and closes it.
   *
   * @template T
   * @param {string} url
   * @param {{slowCpu?: boolean, slowNetwork?: boolean}} conditions
   * @param {(tab: Tab) => Promise<T>} measure
   */
  async function visit(url, { slowCpu, slowNetwork }, measure) {
    const context = await browser.newContext({ viewport: { width: 1024, height: 768 } });
    try {
      const page = await context.newPage();
      const cdp = await context.newCDPSession(page);
      if (slowNetwork) {
        await cdp.send('Network.enable');
        await cdp.send('Network.emulateNetworkConditions', SLOW_NETWORK);
      }
      // A new profile starts more processes than the page's own, and they would share its cores.
      await sleep(SETTLE_MS);
      await cdp.send('Emulation.setCPUThrottlingRate', { rate: slowCpu ? 4 : 1 });
      await page.goto(url);
      return await measure({ page, cdp });
    } finally {
      await context.close();
    }
  }

  async function close() {
    await browser.close();
    [site, ...origins].forEach((origin) => origin.close());
  }

  return { browser, site, vendors, workbench, visit, close, rounds: Number(process.env.ROUNDS ?? 9) };
}

/** @typedef {Awaited<ReturnType<typeof openLab>>} Lab */

import { launch } from 'chrome-launcher';
import audit from 'lighthouse';
import { FLAGS, findChromium } from '../lab.js';
import { serveShop } from '../shop.js';
import { interleave } from '../stats.js';

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function lighthouse(lab) {
  const pages = serveShop(lab, 'load', '');
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const chrome = await launch({ chromePath: findChromium(), chromeFlags: ['--headless', ...FLAGS, ...asRoot] });
  /** @type {import('lighthouse').Flags} */
  const flags = {
    port: chrome.port,
    throttlingMethod: 'devtools',
    disableFullPageScreenshot: true,
    onlyAudits: ['first-contentful-paint', 'largest-contentful-paint', 'total-blocking-time', 'cumulative-layout-shift', 'speed-index'],
    // Shorter than its 5.25 s, and still longer than any pause of these pages.
    pauseAfterFcpMs: 1500,
    pauseAfterLoadMs: 1500,
    networkQuietThresholdMs: 1500,
    cpuQuietThresholdMs: 1500,
  };
  try {
    const { score } = await interleave(lab.rounds, ['loadjs', 'Usher'], async (way) => {
      const result = await audit(pages[way], flags);
      const share = result?.lhr.categories.performance.score;
      if (share == null) throw new Error(`Lighthouse gave no score for ${way}: ${result?.lhr.runtimeError?.message}`);
      return { score: 100 * share };
    });
    return [{ work: 'Lighthouse score, default trigger', unit: '', ways: score, target: 'above loadjs', met: score.Usher.median > score.loadjs.median }];
  } finally {
    chrome.kill();
  }
}

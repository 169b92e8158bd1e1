import { allHaveRun, serveShop } from '../shop.js';
import { atMost, interleave } from '../stats.js';

/** @returns {Promise<number>} */
const largestPaint = () =>
  new Promise((resolve) => {
    new PerformanceObserver((list) => {
      const hero = list.getEntries().find((entry) => 'url' in entry && entry.url);
      if (hero) resolve(hero.startTime);
    }).observe({ type: 'largest-contentful-paint', buffered: true });
  });

function scriptsBeforeLoad() {
  const [{ loadEventStart }] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  return performance.getEntriesByType('resource').filter(({ name, startTime }) => name.endsWith('.js') && startTime < loadEventStart).length;
}

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function paint(lab) {
  const pages = serveShop(lab, 'load', 'data-when="load"');
  const { lcp, ran, early } = await interleave(lab.rounds, Object.keys(pages), (way) =>
    lab.visit(pages[way], { slowCpu: true, slowNetwork: true }, async ({ page }) => ({
      ...(way !== 'no vendors' && { ran: await allHaveRun(page) }),
      lcp: await page.evaluate(largestPaint),
      ...(way === 'Usher' && { early: await page.evaluate(scriptsBeforeLoad) }),
    })),
  );
  return [
    { work: 'scripts requested before window load', unit: '', ways: early, target: 'none', met: early.Usher.max === 0 },
    { work: 'LCP with six vendors', unit: 'ms', charted: true, ...atMost(lcp, 'no vendors', 1.02) },
    { work: 'until all six have run', unit: 'ms', charted: true, ...atMost(ran, 'loadjs', 1.02) },
  ];
}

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

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function paint(lab) {
  const pages = serveShop(lab, 'load');
  const { lcp, ran } = await interleave(lab.rounds, Object.keys(pages), (way) =>
    lab.visit(pages[way], { slowCpu: true, slowNetwork: true }, async ({ page }) => ({
      ...(way !== 'no vendors' && { ran: await allHaveRun(page) }),
      lcp: await page.evaluate(largestPaint),
    })),
  );
  return [
    { work: 'LCP with six vendors', unit: 'ms', charted: true, ...atMost(lcp, 'no vendors', 1.08) },
    { work: 'until all six have run', unit: 'ms', charted: true, ...atMost(ran, 'loadjs', 1.03) },
  ];
}

import { interleave } from '../stats.js';

/** @type {[string, 'orderedScripts' | 'abortsOnOneUrl' | 'listProgress'][]} */
const WORK = [
  ['ordered scripts', 'orderedScripts'],
  ['aborts on one URL', 'abortsOnOneUrl'],
  ['a list with progress', 'listProgress'],
];

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function growth(lab) {
  const rows = [];
  for (const [work, workload] of WORK) {
    const { total } = await interleave(Math.ceil(lab.rounds / 3), ['1,000', '10,000'], (way) =>
      lab.visit(lab.workbench, {}, async ({ page }) => ({
        total: await page.evaluate((job) => window.workloads[job.workload](job.count), { workload, count: Number(way.replace(',', '')) }),
      })),
    );
    const ratio = total['10,000'].median / total['1,000'].median;
    rows.push({ work, unit: 'ms', ways: total, target: 'at most 15 × for 10 × the work', result: `${ratio.toFixed(1)} ×`, met: ratio <= 15 });
  }
  return rows;
}

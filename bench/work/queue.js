import { atMost, interleave } from '../stats.js';

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function queue(lab) {
  /**
   * @param {string} way
   * @param {number} count
   */
  const drain = (way, count) =>
    lab.visit(lab.workbench, {}, ({ page }) => page.evaluate((job) => window.workloads.drain(job.way, job.count), { way, count }));
  const small = await interleave(lab.rounds, ['p-queue', 'Usher'], (way) => drain(way, 10_000));
  const large = await interleave(lab.rounds, ['p-queue', 'Usher'], (way) => drain(way, 100_000));
  // Bottleneck spends timers on each task and needs about a minute, so it runs once.
  const slow = await interleave(1, ['Bottleneck'], (way) => drain(way, 10_000));
  const growth = large.total.Usher.median / small.total.Usher.median;
  return [
    { work: '10,000 tasks', unit: 'ms', ...atMost({ ...slow.total, ...small.total }, 'p-queue', 1) },
    { work: '100,000 tasks', unit: 'ms', charted: true, ...atMost(large.total, 'p-queue', 1 / 3) },
    { work: 'growth from 10,000 to 100,000', unit: '', ways: {}, target: 'near 10 ×', result: `${growth.toFixed(1)} ×`, met: growth <= 13 },
    { work: 'of that, the loop that adds 100,000', unit: 'ms', ways: large.adding },
    { work: 'longest freeze while 100,000 drain', unit: 'ms', charted: true, ways: large.freeze, target: 'at most 50', met: large.freeze.Usher.median <= 50 },
  ];
}

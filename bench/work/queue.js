import { atMost, interleave } from '../stats.js';

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function queue(lab) {
  /**
   * @param {number} count
   * @param {Parameters<typeof window.workloads.drain>[2]} shape
   */
  const drain = (count, shape) =>
    interleave(lab.rounds, ['p-queue', 'Usher'], (way) =>
      lab.visit(lab.workbench, {}, ({ page }) =>
        page.evaluate((job) => window.workloads.drain(job.way, job.count, job.shape), { way, count, shape }),
      ),
    );
  const small = await drain(10_000, 'empty');
  const large = await drain(100_000, 'empty');
  const varied = await drain(10_000, 'varied');
  const smallSignal = await drain(10_000, 'signal');
  const largeSignal = await drain(100_000, 'signal');
  /** @param {typeof large} figures */
  const againstFastest = ({ total }) => {
    const ratio = total.Usher.median / total['p-queue'].min;
    return { ways: total, target: 'at most 0.40 × the fastest of p-queue', result: `${ratio.toFixed(2)} ×`, met: ratio <= 0.4 };
  };
  return [
    { work: '10,000 tasks', unit: 'ms', ...atMost(small.total, 'p-queue', 0.8) },
    { work: '100,000 tasks', unit: 'ms', charted: true, ...againstFastest(large) },
    { work: '10,000 tasks of other shapes', unit: 'ms', ...atMost(varied.total, 'p-queue', 0.8) },
    { work: '10,000 tasks that take their signal', unit: 'ms', ...atMost(smallSignal.total, 'p-queue', 1) },
    { work: '100,000 tasks that take their signal', unit: 'ms', ...atMost(largeSignal.total, 'p-queue', 1) },
    { work: 'longest freeze while 100,000 drain', unit: 'ms', charted: true, ways: large.freeze, target: 'at most 50', met: large.freeze.Usher.median <= 50 },
  ];
}

import { summarize } from '../stats.js';

/** Compiled code and hash tables that have grown once do not shrink to the byte. */
const HEAP_TOLERANCE_KB = 200;

/** @param {import('playwright-core').CDPSession} cdp */
async function footprint(cdp) {
  for (let pass = 0; pass < 3; pass++) {
    await cdp.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
  const { usedSize } = await cdp.send('Runtime.getHeapUsage');
  return { 'heap KB': usedSize / 1000, listeners: jsEventListeners, 'DOM nodes': nodes };
}

/**
 * Starts from a warm page whose bounded history is full, and reports what stays after that.
 *
 * @param {import('../lab.js').Lab} lab
 * @param {string} work
 * @param {'runBatches' | 'loadAndCancel'} workload
 * @param {number} warmUp
 * @param {number} count
 * @returns {Promise<import('../stats.js').Row>}
 */
function leftBehind(lab, work, workload, warmUp, count) {
  return lab.visit(lab.workbench, {}, async ({ page, cdp }) => {
    /** @param {number} times */
    const run = (times) => page.evaluate((job) => window.workloads[job.workload](job.times), { workload, times });
    await run(warmUp);
    const before = await footprint(cdp);
    await run(count);
    const after = await footprint(cdp);
    const names = /** @type {(keyof typeof after)[]} */ (Object.keys(after));
    const ways = Object.fromEntries(names.map((name) => [name, summarize([after[name] - before[name]])]));
    const met = names.every((name) => ways[name].median <= (name === 'heap KB' ? HEAP_TOLERANCE_KB : 0));
    return { work, unit: '', ways, target: `none; heap within ${HEAP_TOLERANCE_KB} KB`, met };
  });
}

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function memory(lab) {
  for (const extension of ['js', 'css', 'json', 'png']) {
    lab.site.serve(`/cycle.${extension}`, '');
  }
  return [
    await leftBehind(lab, 'growth over a million tasks', 'runBatches', 30_000, 1_000_000),
    await leftBehind(lab, 'growth over 10,000 load and cancel cycles', 'loadAndCancel', 20_000, 10_000),
  ];
}

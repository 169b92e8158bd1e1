import { randomBytes } from 'node:crypto';
import { atMost, interleave } from '../stats.js';

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function downloads(lab) {
  const url = lab.site.serve('/tile.bin', randomBytes(10_000));
  const urls = Array.from({ length: 1000 }, (_, at) => `${url}?${at}`);
  const { total } = await interleave(Math.ceil(lab.rounds / 3), ['fetch pool', 'Usher'], (way) =>
    lab.visit(lab.workbench, {}, ({ page }) => page.evaluate((job) => window.workloads.download(job.way, job.urls), { way, urls })),
  );
  return [{ work: '1,000 downloads, 6 at once', unit: 'ms', ...atMost(total, 'fetch pool', 1.1) }];
}

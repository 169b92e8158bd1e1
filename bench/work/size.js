import { execFileSync } from 'node:child_process';
import { read } from '../server.js';
import { summarize } from '../stats.js';

/** @param {string} file */
const packed = (file) => summarize([execFileSync('gzip', ['-9'], { input: read(file) }).length]);

/**
 * @param {string} file
 * @param {number} most
 * @param {Record<string, import('../stats.js').Summary>} [peers]
 */
function row(file, most, peers) {
  const ways = { ...peers, Usher: packed(`../browser/target/dist/${file}`) };
  return { work: `${file}, gzip -9`, unit: 'bytes', ways, target: `at most ${most.toLocaleString('en-US')}`, met: ways.Usher.median <= most };
}

/** @returns {Promise<import('../stats.js').Row[]>} */
export default async function size() {
  return [row('usher-start.js', 1500, { loadjs: packed('node_modules/loadjs/dist/loadjs.min.js') }), row('usher.js', 27_000)];
}

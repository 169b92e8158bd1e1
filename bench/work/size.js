import { execFileSync } from 'node:child_process';
import { read } from '../server.js';
import { summarize } from '../stats.js';

/** @returns {Promise<import('../stats.js').Row[]>} */
export default async function size() {
  /** @param {string} file */
  const packed = (file) => summarize([execFileSync('gzip', ['-9'], { input: read(file) }).length]);
  const ways = { loadjs: packed('node_modules/loadjs/dist/loadjs.min.js'), Usher: packed('../browser/target/dist/usher.js') };
  return [{ work: 'size, gzip -9', unit: 'bytes', ways, target: 'at most 18,000', met: ways.Usher.median <= 18_000 }];
}

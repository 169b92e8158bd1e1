import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { openLab } from './lab.js';
import { chart, table } from './report.js';
import downloads from './work/downloads.js';
import growth from './work/growth.js';
import lighthouse from './work/lighthouse.js';
import memory from './work/memory.js';
import paint from './work/paint.js';
import queue from './work/queue.js';
import size from './work/size.js';
import startup from './work/startup.js';
import typing from './work/typing.js';
import watching from './work/watching.js';

/** @type {Record<string, (lab: import('./lab.js').Lab) => Promise<import('./stats.js').Row[]>>} */
const WORK = { size, paint, typing, lighthouse, startup, watching, queue, growth, downloads, memory };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(WORK, name));
if (unknown) {
  console.error(`Unknown work "${unknown}": expected one of ${Object.keys(WORK).join(', ')}`);
  process.exit(2);
}

const lab = await openLab();
const setting =
  `Chromium ${lab.browser.version()}, headless, on ${cpus().length} cores of ${cpus()[0].model.trim()}` +
  ` with ${Math.round(totalmem() / 2 ** 30)} GiB; ${lab.rounds} rounds.`;
const rows = [];
try {
  for (const name of asked.length ? asked : Object.keys(WORK)) {
    console.error(`Measuring ${name}`);
    rows.push(...(await WORK[name](lab)));
  }
} finally {
  await lab.close();
}

const figures = `${setting}\n\n${table(rows)}`;
console.log(figures);
if (!asked.length) {
  const page = new URL('../docs/performance.md', import.meta.url);
  const between = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
  writeFileSync(page, readFileSync(page, 'utf8').replace(between, `${figures}\n`));
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chart(rows));
}

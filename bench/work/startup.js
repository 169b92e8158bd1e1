import { setTimeout as sleep } from 'node:timers/promises';
import { interleave } from '../stats.js';

/** @typedef {{name: string, pid: number, tid: number, dur?: number, args?: {data?: {url?: string}}}} TraceEvent */

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function startup(lab) {
  const triggers = ['interaction or 80s', 'visible(#far)', '(load or 5s) then 60s', 'event(go)', 'media(print)'];
  const tags = Array.from(
    { length: 50 },
    (_, at) => `<script type="text/usher" id="tag${at}" data-src="/vendor${at}.js" data-when="${triggers[at % 5]}" data-key="${at}"></script>`,
  );
  const url = lab.site.serve('/tags.html', `<!doctype html><h1>Tags</h1>${tags.join('\n')}`);
  const { longest } = await interleave(lab.rounds, ['Usher'], () =>
    lab.visit(url, { slowCpu: true }, async ({ page }) => {
      await page.evaluate(() => {
        addEventListener('message', () => document.head.append(Object.assign(document.createElement('script'), { src: '/usher.js' })));
      });
      await lab.browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] });
      await sleep(300);
      await page.evaluate(() => postMessage('start'));
      await sleep(1500);
      /** @type {TraceEvent[]} */
      const events = JSON.parse(String(await lab.browser.stopTracing())).traceEvents;
      const evaluation = events.find((event) => event.name === 'EvaluateScript' && event.args?.data?.url?.endsWith('/usher.js'));
      if (!evaluation || (await page.evaluate(() => window.usher?.jobs().length)) !== tags.length) {
        throw new Error('The trace does not cover the start of Usher');
      }
      const tasks = events.filter(({ name, pid, tid }) => name === 'RunTask' && pid === evaluation.pid && tid === evaluation.tid);
      return { longest: Math.max(...tasks.map((task) => task.dur ?? 0)) / 1000 };
    }),
  );
  return [
    { work: 'longest task while starting and scanning 50 tags', unit: 'ms', ways: longest, target: 'at most 50', met: longest.Usher.median <= 50 },
  ];
}

import { setTimeout as sleep } from 'node:timers/promises';
import { allHaveRun, serveShop } from '../shop.js';
import { atMost, interleave } from '../stats.js';

const KEYS = 12;
const KEY_INTERVAL_MS = 120;

/** Event Timing reports nothing shorter. */
const FLOOR_MS = 16;

/** @param {number} floor */
function watchKeys(floor) {
  window.slowestKey = floor;
  addEventListener('keydown', (event) => (window.firstKey = event.timeStamp), { once: true });
  const options = { type: 'event', durationThreshold: floor };
  new PerformanceObserver((list) => {
    const keys = list.getEntries().filter((entry) => entry.name.startsWith('key'));
    window.slowestKey = Math.max(window.slowestKey, ...keys.map((entry) => entry.duration));
  }).observe(options);
}

/**
 * A typist does not wait for the page, so no key waits for the one before to be handled.
 *
 * @param {import('playwright-core').CDPSession} cdp
 */
async function type(cdp) {
  const sent = [];
  for (let key = 0; key < KEYS; key++) {
    const event = { key: 'a', code: 'KeyA', windowsVirtualKeyCode: 65 };
    sent.push(cdp.send('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text: 'a' }));
    sent.push(cdp.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' }));
    await sleep(KEY_INTERVAL_MS);
  }
  await Promise.all(sent);
}

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function typing(lab) {
  const pages = serveShop(lab, 'keydown', 'data-when="interaction"');
  const { slowest, ran } = await interleave(lab.rounds, ['no vendors', 'loadjs', 'Usher'], (way) =>
    lab.visit(pages[way], { slowCpu: true }, async ({ page, cdp }) => {
      await page.evaluate(watchKeys, FLOOR_MS);
      await page.focus('input');
      await sleep(500);
      await type(cdp);
      const ranAt = way === 'no vendors' ? 0 : await allHaveRun(page);
      await sleep(300);
      const { firstKey, slowestKey } = await page.evaluate(() => ({ firstKey: window.firstKey, slowestKey: window.slowestKey }));
      return { slowest: slowestKey, ...(ranAt > 0 && { ran: ranAt - firstKey }) };
    }),
  );
  return [
    { work: 'input delay while typing releases them', unit: 'ms', charted: true, ...atMost(slowest, 'loadjs', 0.25) },
    { work: 'the cost: first key until all six have run', unit: 'ms', charted: true, ways: ran },
  ];
}

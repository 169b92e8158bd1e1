import { interleave } from '../stats.js';

/**
 * Adds and removes rows in renders of `perRender` mutations, each in a task of its own and laid out.
 * Returns the percentage of the time that went to observers, which here are all Usher's.
 *
 * @param {number} perRender
 */
async function mutate(perRender) {
  const list = /** @type {HTMLElement} */ (document.querySelector('ul'));
  const channel = new MessageChannel();
  const start = performance.now();
  let observing = 0;
  for (let done = 0; done < 10_000; ) {
    for (const end = done + perRender; done < end; done++) {
      if (list.children.length > 500 && done % 2) list.firstChild?.remove();
      else list.insertAdjacentHTML('beforeend', `<li><a href="#${done}">Row</a> <b>${done}</b></li>`);
    }
    const before = performance.now();
    await undefined;
    observing += performance.now() - before;
    if (!list.offsetHeight) throw new Error('The list was not laid out');
    await new Promise((next) => {
      channel.port1.onmessage = next;
      channel.port2.postMessage(0);
    });
  }
  return (100 * observing) / (performance.now() - start);
}

/**
 * @param {import('../lab.js').Lab} lab
 * @returns {Promise<import('../stats.js').Row[]>}
 */
export default async function watching(lab) {
  const triggers = ['interaction or 800s', 'visible(#far)', 'event(go)', 'media(print)'];
  const tags = Array.from({ length: 200 }, (_, at) => `<script type="text/usher" data-src="/vendor${at}.js" data-when="${triggers[at % 4]}"></script>`);
  const url = lab.site.serve('/living.html', `<!doctype html><script src="/usher.js"></script><body>${tags.join('')}<ul></ul>`);
  const rows = [];
  for (const perRender of [10, 100]) {
    const { share } = await interleave(Math.ceil(lab.rounds / 3), ['Usher'], () =>
      lab.visit(url, {}, async ({ page }) => ({ share: await page.evaluate(mutate, perRender) })),
    );
    const result = `${share.Usher.median.toFixed(1)} %`;
    rows.push({ work: `share of 10,000 mutations beside 200 tags, ${perRender} a render`, unit: '%', ways: share, target: 'below 5', result, met: share.Usher.median < 5 });
  }
  return rows;
}

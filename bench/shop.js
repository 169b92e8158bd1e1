import { randomBytes } from 'node:crypto';
import { PNG } from 'pngjs';
import { read } from './server.js';

/** Noise does not compress, so 260 × 192 pixels weigh 150 KB. */
function hero() {
  const png = new PNG({ width: 260, height: 192 });
  png.data.set(randomBytes(png.data.length).map((byte, at) => (at % 4 === 3 ? 255 : byte)));
  return PNG.sync.write(png, { colorType: 2 });
}

/**
 * Serves one page in several ways, and returns their URLs.
 *
 * @param {import('./lab.js').Lab} lab
 * @param {'load' | 'keydown'} release the event at which a loader starts the vendors
 * @param {string} when the same as an attribute of Usher's tags
 * @returns {Record<string, string>}
 */
export function serveShop({ site, vendors }, release, when) {
  const list = JSON.stringify(vendors);
  /** @param {string} code */
  const atRelease = (code) => `<script>addEventListener('${release}', () => { ${code} }, {once: true})</script>`;
  const tags = vendors.map((url) => `<script type="text/usher" data-src="${url}" ${when}></script>`).join('');
  const heads = {
    'no vendors': '',
    'async tags': vendors.map((url) => `<script async src="${url}"></script>`).join(''),
    loadjs: '<script async src="/loadjs.js"></script>' + atRelease(`loadjs(${list}, {async: false})`),
    'async usher.js': '<script async src="/usher.js"></script>' + tags,
    Usher: read('../browser/target/dist/usher-start.html') + tags,
  };
  site.serve('/hero.png', hero());
  return Object.fromEntries(
    Object.entries(heads).map(([way, head], at) => [
      way,
      site.serve(
        `/shop-${release}-${at}.html`,
        `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"><script>vendorRuns = []</script>${head}
        <h1>Shop</h1><input autofocus><br><img src="/hero.png" width="780" height="576" alt="">`,
      ),
    ]),
  );
}

/**
 * Returns when the last of the six libraries had run.
 *
 * @param {import('playwright-core').Page} page
 */
export async function allHaveRun(page) {
  await page.waitForFunction(() => window.vendorRuns.length === 6, null, { polling: 250 });
  return page.evaluate(() => Math.max(...window.vendorRuns));
}

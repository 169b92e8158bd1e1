/** @import * as Declared from './idle-resource-loader.mjs' */
/** @import { PrefetchOptions } from '../usher.mjs' */
import usher from '../usher.mjs';

const LARGEST_BATCH = 2;
const IMAGE_MEDIA_OR_FONT = /\.(jpe?g|png|gif|webp|svg|mp3|wav|ogg|mp4|webm|mov|avi|mkv|flv|woff2?|ttf)$/i;

/**
 * For all other files, which another origin then need not allow.
 *
 * @type {PrefetchOptions}
 */
const OPAQUE = { type: 'bytes', request: { mode: 'no-cors' } };

const idleLane = usher.lane('idle-resource-loader', {
  concurrency: LARGEST_BATCH,
  when: 'idle(duration=12, ratio=0.5, timeout=2s) then foreground',
}).name;

/** @type {typeof Declared.loadResources} */
export function loadResources(resources, { strategy, batchSize = 1, timeout, onError = warn } = {}) {
  // What is no URL at all stays in, so that Usher says what is wrong with it.
  const urls = [resources].flat().filter((url) => /^https?:$/.test(parse(url)?.protocol ?? 'http:'));
  const size = batchSize >= LARGEST_BATCH ? LARGEST_BATCH : 1;
  const lane = strategy === 'idle' ? idleLane : 'network';
  /** @type {Promise<unknown> | undefined} */
  let when;
  for (let start = 0; start < urls.length; start += size) {
    const batch = urls.slice(start, start + size).map((url) => {
      const means = IMAGE_MEDIA_OR_FONT.test(parse(url)?.pathname ?? '') ? {} : OPAQUE;
      const fetched = usher.prefetch({ url }, { ...means, lane, when, timeout, retry: 0, ignoreSaveData: true });
      fetched.catch((error) => onError(url, error));
      return fetched;
    });
    // A refused URL fails ahead of its turn, so the batches before it are awaited too. The values
    // are dropped, or the chain would keep every body.
    when = Promise.allSettled([when, ...batch]).then(() => {});
  }
}

/** @param {string} url */
function parse(url) {
  try {
    return new URL(url, globalThis.document?.baseURI);
  } catch {
    return undefined;
  }
}

/**
 * @param {string} url
 * @param {Error} error
 */
function warn(url, error) {
  console.warn('idle-resource-loader:', url, error);
}

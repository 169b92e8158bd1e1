/** @import * as Declared from './idle-resource-loader.mjs' */
/** @import { PrefetchOptions } from '../usher.mjs' */
import usher from '../usher.mjs';

const LARGEST_BATCH = 2;

/** Not the lane `network`, which a stalled host's files would fill. Each call limits itself. */
const IMMEDIATE_LANE = 'idle-resource-loader-immediate';
const IMAGE_MEDIA_OR_FONT = /\.(jpe?g|png|gif|webp|svg|mp3|wav|ogg|mp4|webm|mov|avi|mkv|flv|woff2?|ttf)$/i;
const FONT = /\.(woff2?|ttf)$/i;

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
  const urls = [resources].flat().filter((url) => !isBlank(url) && /^https?:$/.test(parse(url)?.protocol ?? 'http:'));
  const size = batchSize >= LARGEST_BATCH ? LARGEST_BATCH : 1;
  const lane = strategy === 'idle' ? idleLane : IMMEDIATE_LANE;
  /** @type {Promise<unknown> | undefined} */
  let when;
  for (let start = 0; start < urls.length; start += size) {
    const batch = urls.slice(start, start + size).map((url) => {
      const fetched = prefetch(url, { lane, when, timeout, retry: 0, ignoreSaveData: true });
      fetched.catch((error) => onError(url, error)).catch((error) => warn(url, error));
      return fetched;
    });
    // A refused URL fails ahead of its turn, so the batches before it are awaited too. The values
    // are dropped, or the chain would keep every body.
    when = Promise.allSettled([when, ...batch]).then(() => {});
  }
}

/**
 * Another origin gets no cookie: it is asked with CORS, and if it refuses that, without.
 *
 * @param {string} url
 * @param {PrefetchOptions} options
 */
function prefetch(url, options) {
  const parsed = parse(url);
  const asBytes = () => usher.prefetch({ url }, { ...OPAQUE, ...options });
  if (!IMAGE_MEDIA_OR_FONT.test(parsed?.pathname ?? '')) return asBytes();
  if (parsed?.origin === globalThis.location?.origin || FONT.test(parsed?.pathname ?? '')) return usher.prefetch({ url }, options);
  return usher.prefetch({ url }, { ...options, attrs: { crossorigin: 'anonymous' } }).catch(async (error) => {
    if (error.code !== 'network') throw error;
    await asBytes();
  });
}

/** @param {unknown} url */
function isBlank(url) {
  return typeof url === 'string' ? !url.trim() : url == null;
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

/** @import Declared, { Item } from './async-script-loader.mjs' */
/** @import { Spec } from '../usher.mjs' */
import usher from '../usher.mjs';

/**
 * Usher shares scripts and styles by URL. Inline ones have none, so a list that is still loading is
 * shared as a whole.
 *
 * @type {Map<string, Promise<unknown>>}
 */
const loading = new Map();

/** @type {typeof Declared} */
export default function loader(items, test, callback) {
  if (test()) return callback();
  const specs = items.map(toSpec);
  const key = JSON.stringify(specs);
  const loaded = loading.get(key) ?? usher.load(specs, { retry: 0 }).finally(() => loading.delete(key));
  loading.set(key, loaded);
  loaded.then(
    () => callback(),
    (error) => console.error('async-script-loader:', error),
  );
}

/**
 * @param {Item} item
 * @returns {Spec}
 */
function toSpec({ type, url, content, options = { async: true, defer: true } }) {
  const source = url ? { url: String(url) } : { content: /** @type {string} */ (content) };
  // Styles always keep their order, since the cascade depends on it.
  if (type !== 'script') return { ...source, type: 'style' };
  return { ...source, type, async: Boolean(options.async), attrs: { defer: Boolean(options.defer) } };
}

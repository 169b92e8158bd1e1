/** @import * as Declared from './network-idle-callback.mjs' */
/** @import { Trigger } from '../usher.mjs' */
import usher from '../usher.mjs';

/** @type {Map<number, AbortController>} */
const pending = new Map();
let lastId = 0;

// Usher counts requests from the first wait on. This one, over at once, makes that the import.
if (typeof document !== 'undefined') usher.wait('network-idle or now');

/** @type {typeof Declared.networkIdleCallback} */
export function networkIdleCallback(callback, { timeout = 0 } = {}) {
  if (typeof callback !== 'function') {
    throw new TypeError(`Invalid callback "${callback}": expected a function`);
  }
  const id = ++lastId;
  const controller = new AbortController();
  pending.set(id, controller);
  usher.wait(usher.any(silences(), deadlines(timeout)), { signal: controller.signal }).then(
    (result) => pending.delete(id) && callback(result),
    (error) => pending.delete(id) && console.error('network-idle-callback:', error),
  );
  return id;
}

/** @type {typeof Declared.cancelNetworkCallback} */
export function cancelNetworkCallback(id) {
  pending.get(id)?.abort();
  pending.delete(id);
}

export { cancelNetworkCallback as cancelNetworkIdleCallback };

/**
 * @param {number} timeout
 * @returns {Trigger[]}
 */
function deadlines(timeout) {
  if (!(timeout > 0 && timeout <= Number.MAX_SAFE_INTEGER)) return [];
  return [usher.series(`${Math.ceil(timeout)}ms`, () => ({ didTimeout: true }))];
}

/**
 * The page's quiet time holds unless a worker names its own, which one without the monitor never does.
 *
 * @returns {Trigger[]}
 */
function silences() {
  /** @type {number | undefined} */
  let quiet;
  const byPage = usher.series('network-idle(timeout=0)', () => quiet === undefined || new Promise(() => {}));
  const byWorker = usher.series(
    async (signal) => (quiet = await askForMinIdleTime(signal)),
    (signal) => usher.wait(`network-idle(timeout=0, quiet=${quiet})`, { signal }),
  );
  return [byPage, byWorker];
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<number>}
 */
function askForMinIdleTime(signal) {
  return new Promise((resolve) => {
    const worker = controllingWorker();
    if (!worker) return;
    const { port1, port2 } = new MessageChannel();
    signal.addEventListener('abort', () => port1.close());
    port1.onmessage = ({ data }) => {
      port1.close();
      if (Number.isFinite(data) && data >= 0) resolve(Math.ceil(data));
    };
    worker.postMessage({ usher: 'minIdleTime' }, [port2]);
  });
}

function controllingWorker() {
  try {
    return navigator.serviceWorker?.controller;
  } catch {
    // Reading the property throws in a sandboxed frame.
    return null;
  }
}

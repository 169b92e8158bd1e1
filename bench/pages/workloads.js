import PQueue from 'p-queue';

const CONCURRENCY = 6;
const usher = /** @type {NonNullable<typeof window.usher>} */ (window.usher);
const empty = async () => {};

/** @typedef {(given: any) => unknown} Task */

/** @type {Record<string, (concurrency: number) => (task: Task, priority: number) => Promise<unknown>>} */
const queues = {
  Usher(concurrency) {
    usher.lane('bench', { concurrency });
    return (task, priority) => usher.run(task, { lane: 'bench', priority });
  },
  'p-queue'(concurrency) {
    const queue = new PQueue({ concurrency });
    return (task, priority) => queue.add(task, { priority });
  },
};

/** @type {Record<'empty' | 'varied' | 'signal', {width: number, priorities: number, task: (at: number) => Task}>} */
const SHAPES = {
  empty: { width: CONCURRENCY, priorities: 5, task: () => empty },
  varied: {
    width: 50,
    priorities: 2,
    task: (at) => [() => at, async () => at, function () { return Promise.resolve(at); }][at % 3],
  },
  signal: { width: CONCURRENCY, priorities: 5, task: () => async (given) => (given.signal ?? given).aborted },
};

// Stands in for the network and the script element, whose cost would hide the engine's.
usher.use({ name: 'instant', loaders: { instant: { executes: true, fetch: (request) => request.progress(1, 1) } } });

/** @param {() => Promise<unknown>} work */
async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** @param {number} count */
const urlsOf = (count) => Array.from({ length: count }, (_, at) => `/${at}`);

/** Returns a function that stops watching, and promises the longest time without a timer's turn. */
function watchFreezes() {
  let longest = 0;
  let last = performance.now();
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 1);
  return () => {
    clearInterval(timer);
    return Math.max(longest, performance.now() - last);
  };
}

export const workloads = {
  /**
   * @param {string} way
   * @param {number} count
   * @param {keyof typeof SHAPES} shape
   */
  async drain(way, count, shape) {
    const { width, priorities, task } = SHAPES[shape];
    const add = queues[way](width);
    const start = performance.now();
    const all = Promise.all(Array.from({ length: count }, (_, at) => add(task(at), at % priorities)));
    const stop = watchFreezes();
    await all;
    return { total: performance.now() - start, freeze: stop() };
  },

  /**
   * @param {string} way
   * @param {string[]} urls
   */
  async download(way, urls) {
    const start = performance.now();
    if (way === 'Usher') {
      await usher.load(urls, { type: 'bytes' });
    } else {
      const bodies = [];
      const worker = async () => {
        for (let url = urls.shift(); url; url = urls.shift()) {
          bodies.push(await (await fetch(url)).arrayBuffer());
        }
      };
      await Promise.all(Array.from({ length: CONCURRENCY }, worker));
    }
    return { total: performance.now() - start };
  },

  /** @param {number} count */
  orderedScripts: (count) => timed(() => usher.load(urlsOf(count), { type: 'instant' })),

  /** @param {number} count */
  listProgress: (count) => timed(() => usher.load(urlsOf(count), { type: 'instant', async: true, onProgress() {} })),

  /** @param {number} count */
  abortsOnOneUrl: (count) =>
    timed(() => {
      const callers = Array.from({ length: count }, () => new AbortController());
      const loads = callers.map(({ signal }) => usher.load('/one.js', { id: 'one', signal }));
      callers.forEach((caller) => caller.abort());
      return Promise.allSettled(loads);
    }),

  /** @param {number} count */
  async runBatches(count) {
    const { signal } = new AbortController();
    for (let done = 0; done < count; done += 10_000) {
      await Promise.all(Array.from({ length: 10_000 }, (_, at) => usher.run(empty, at % 2 ? { priority: at % 5, signal } : {})));
    }
  },

  /**
   * Every other load is cancelled while it waits for its trigger, and the rest as they fetch.
   *
   * @param {number} count
   */
  async loadAndCancel(count) {
    const stop = usher.on('fetching', ({ job }) => job.cancel());
    for (let at = 0; at < count; at++) {
      const route = new AbortController();
      const waits = at % 2 === 0;
      const url = `/cycle.${['js', 'css', 'json', 'png'][(at >> 1) % 4]}`;
      const when = waits ? 'interaction or visible(#nowhere) or 60s' : 'now';
      const load = usher.load(url, { when, signal: route.signal });
      if (waits) route.abort();
      const outcome = await load.catch((error) => error.code);
      if (outcome !== 'cancelled') throw new Error(`${url} was not cancelled`);
    }
    stop();
    await new Promise((resolve) => setTimeout(resolve, 3000));
  },
};

window.workloads = workloads;

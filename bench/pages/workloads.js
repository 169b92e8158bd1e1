import PQueue from 'p-queue';

const CONCURRENCY = 6;
const usher = /** @type {NonNullable<typeof window.usher>} */ (window.usher);
const empty = async () => {};

/** @type {Record<string, () => (priority: number) => Promise<unknown>>} */
const queues = {
  Usher() {
    usher.lane('bench', { concurrency: CONCURRENCY });
    return (priority) => usher.run(empty, { lane: 'bench', priority });
  },
  'p-queue'() {
    const queue = new PQueue({ concurrency: CONCURRENCY });
    return (priority) => queue.add(empty, { priority });
  },
  Bottleneck() {
    const limiter = new window.Bottleneck({ maxConcurrent: CONCURRENCY });
    return (priority) => limiter.schedule({ priority }, empty);
  },
};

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
   */
  async drain(way, count) {
    const add = queues[way]();
    const start = performance.now();
    const all = Promise.all(Array.from({ length: count }, (_, at) => add(at % 5)));
    const adding = performance.now() - start;
    const stop = watchFreezes();
    await all;
    return { total: performance.now() - start, adding, freeze: stop() };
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
  async runBatches(count) {
    const { signal } = new AbortController();
    for (let done = 0; done < count; done += 10_000) {
      await Promise.all(Array.from({ length: 10_000 }, (_, at) => usher.run(empty, { priority: at % 5, signal })));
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

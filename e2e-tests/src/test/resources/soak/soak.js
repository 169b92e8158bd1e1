// Feeds Usher seeded, mixed jobs under faults, cancellation and changing consent, and watches it.
window.soak = async ({ seed, jobs: count, origins }) => {
  const usher = window.usher;
  const LANES = {
    network: { concurrency: 6 },
    narrow: { concurrency: 3, order: 'weighted' },
    paced: { concurrency: 4, interval: 15 },
    limited: { concurrency: 5, limit: 8, window: 200 },
  };
  const KINDS = ['js', 'js', 'mjs', 'css', 'json', 'txt', 'bin', 'png', 'task', 'task'];
  const ELEMENTS = ['js', 'mjs', 'css', 'png'];
  const PURPOSES = ['ads', 'stats'];
  const BATCH = 25;
  const MOST_UNFINISHED = 200;
  const TIMEOUT = 800;

  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(random() * limit);
  const pick = (items) => items[below(items.length)];
  const sleep = (ms) => new Promise((woken) => setTimeout(woken, ms));
  const tally = (counts, key) => (counts[key] = (counts[key] ?? 0) + 1);

  const report = { breaches: [], outcomes: {}, retries: 0, runs: 0, withdrawals: 0, peaks: {} };
  const check = (holds, breach) => holds || report.breaches.push(breach);
  const granted = {};
  const jobs = new Map();
  const unfinished = new Set();
  window.soakStatus = () => [...unfinished].map((id) => `${id}: ${usher.job(id).explain()}`);

  function fault(kind) {
    // A browser cannot abort a preload, and six endless ones would block their origin for good.
    const hang = ELEMENTS.includes(kind) ? `delay=${TIMEOUT + 300}` : 'fault=hang';
    const roll = random();
    if (roll < 0.02) return hang;
    if (roll < 0.04) return `status=${pick([429, 503])}&retryAfter=1&fail=1`;
    if (roll < 0.07) return 'status=404';
    const faults = ['fault=reset', 'fault=truncate', 'status=429', 'status=503'];
    return roll < 0.3 ? `${pick(faults)}&fail=${pick([1, 2, 100])}` : `delay=${below(30)}`;
  }

  function newResource(name) {
    const kind = pick(KINDS);
    const consent = random() < 0.02 ? 'never' : random() < 0.3 ? pick(PURPOSES) : undefined;
    const url = (folder) => `${pick(origins)}/${consent ?? 'free'}/${folder}/${name}.${kind}`;
    return {
      name,
      kind,
      consent,
      lane: pick(Object.keys(LANES)),
      url: `${url('main')}?${fault(kind)}`,
      fallback: random() < 0.2 ? `${url('mirror')}?${fault(kind)}` : undefined,
      taskTime: random() < 0.02 ? Infinity : below(20),
      taskFailures: random() < 0.2 ? 1 + below(3) : 0,
      jobs: [],
      runs: 0,
    };
  }

  /** At the moment that code runs, some job must still want it, and be entitled to it. */
  function checkEntitled({ name, consent, jobs: askers }) {
    check(!consent || granted[consent], `${name} ran without consent`);
    const isDone = (id) => usher.job(id).state === 'done';
    const wants = (job) => !job.cancelled && !job.outcome && job.after.every(isDone);
    check(askers.some(wants), `${name} ran although cancelled, or ahead of a dependency`);
  }

  const resources = new Map();
  addEventListener('vendor-ran', ({ detail }) => {
    const resource = resources.get(detail);
    report.runs++;
    check(++resource.runs === 1, `${detail} ran twice`);
    checkEntitled(resource);
  });

  function task(resource, signal) {
    checkEntitled(resource);
    return new Promise((resolve, reject) => {
      signal.onabort = reject;
      if (resource.taskTime === Infinity) return;
      const end = () => (resource.taskFailures-- > 0 ? reject({ code: 'own' }) : resolve());
      setTimeout(end, resource.taskTime);
    });
  }

  // Jobs that share a resource share its slot, so a lane's load is counted in resources.
  const loads = {};
  for (const [name, settings] of Object.entries(LANES)) {
    usher.lane(name, settings);
    loads[name] = { holders: new Map(), earliestStarts: [] };
  }
  let previousEvent = 0;

  function checkStart(lane, time) {
    const { concurrency, interval = 0, limit, window: span } = LANES[lane];
    const { holders, earliestStarts } = loads[lane];
    report.peaks[lane] = Math.max(report.peaks[lane] ?? 0, holders.size);
    check(holders.size <= concurrency, `${lane} ran ${holders.size} at once`);
    const isTooSoon = (back, ms) => time - earliestStarts.at(-back) < ms - 0.01;
    check(!isTooSoon(1, interval), `${lane} broke its interval`);
    check(!limit || !isTooSoon(limit, span), `${lane} broke its limit`);
    // A busy machine may stamp a start late, but it cannot have come before the event before it.
    earliestStarts.push(previousEvent);
  }

  usher.on('*', ({ type, id, time }) => {
    const job = jobs.get(id);
    if (type === 'retry') report.retries++;
    if (job && !['retry', 'progress', 'withdrawn'].includes(type)) {
      check(!job.endings, `${id} became ${type} after its end`);
      if (['done', 'failed', 'cancelled'].includes(type)) job.endings++;
      const { name, kind, lane } = job.resource;
      const { holders } = loads[lane];
      if (type !== (kind === 'task' ? 'applying' : 'fetching')) {
        if (holders.get(name)?.delete(id) && !holders.get(name).size) holders.delete(name);
      } else if (holders.has(name)) {
        holders.get(name).add(id);
      } else {
        holders.set(name, new Set([id]));
        checkStart(lane, time);
      }
    }
    previousEvent = time;
  });

  function submit(number, batchEnd) {
    const id = `j${number}`;
    const earlier = jobs.get(`j${number - 1 - below(40)}`)?.resource;
    const isRepeat = random() < 0.15 && earlier && earlier.kind !== 'task';
    const resource = isRepeat ? earlier : newResource(`r${number}`);
    const dependency = () => `j${Math.max(0, batchEnd - 1 - below(60))}`;
    const after = Array.from({ length: random() < 0.2 ? 1 + below(2) : 0 }, dependency);
    const job = { resource, after, endings: 0 };
    resources.set(resource.name, resource);
    resource.jobs.push(job);
    jobs.set(id, job);
    unfinished.add(id);

    const { url, fallback, consent, lane, kind } = resource;
    const controller = new AbortController();
    const options = {
      id,
      after,
      consent,
      lane,
      priority: below(5),
      timeout: TIMEOUT,
      retry: { count: below(3), delay: 20 },
      when: random() < 0.2 ? `${below(100)}ms` : undefined,
      signal: controller.signal,
    };
    const promise =
      kind === 'task'
        ? usher.run((signal) => task(resource, signal), options)
        : usher.load(url, { ...options, fallback, preload: random() < 0.1 });
    if (consent === 'never' || random() < 0.12) {
      const cancel = random() < 0.5 ? () => controller.abort() : usher.job(id).cancel;
      setTimeout(() => ((job.cancelled = true), cancel()), below(2500));
    }
    return promise
      .then(
        () => {
          const isScript = kind === 'js' || kind === 'mjs';
          check(!isScript || resource.runs === 1, `${id} is done, but ran ${resource.runs} times`);
          return 'done';
        },
        (error) => error.code,
      )
      .then((outcome) => {
        job.outcome = outcome;
        tally(report.outcomes, outcome);
        unfinished.delete(id);
      });
  }

  // Its own sequence, so that the jobs depend on the seed and not on the machine's speed.
  let changes = seed;
  const churn = setInterval(() => {
    const purpose = PURPOSES[++changes % 2];
    granted[purpose] = (Math.imul(changes, 2654435761) >>> 16) % 4 > 0;
    if (!granted[purpose]) report.withdrawals++;
    usher.consent({ [purpose]: granted[purpose] });
  }, 70);

  const all = [];
  while (all.length < count) {
    const batchEnd = Math.min(count, all.length + BATCH);
    while (all.length < batchEnd) all.push(submit(all.length, batchEnd));
    do await sleep(20);
    while (unfinished.size > MOST_UNFINISHED);
  }
  await sleep(1000);
  clearInterval(churn);
  PURPOSES.forEach((purpose) => (granted[purpose] = true));
  usher.consent(granted);
  await Promise.all(all);
  // A script that was given up may still arrive, and must not run.
  await sleep(TIMEOUT);

  jobs.forEach((job, id) => check(job.endings === 1, `${id} ended ${job.endings} times`));
  usher.lanes().forEach((lane) => check(!lane.queued && !lane.running, `${lane.name} is not empty`));
  return report;
};

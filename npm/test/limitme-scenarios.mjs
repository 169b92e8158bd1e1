// Each scenario gets a RateLimiter class, the original or the adapter, and a function to log with.
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// Measured from before the first task, so that a busy machine can only lengthen it. The original's
// timers may be a millisecond early at each step.
const spacing = (since, steps, ms) => (performance.now() - since >= steps * (ms - 2) ? 'spaced' : 'too soon');

async function logOrder(limiter, log, tasks) {
  await Promise.all(tasks.map(([name, priority]) => limiter.enqueue(priority).then(() => log(name))));
}

const shared = {
  async spacing(RateLimiter, log) {
    const limiter = new RateLimiter(40);
    const since = performance.now();
    limiter.enqueue().then(() => log(0));
    limiter.enqueue(() => log(1));
    limiter.enqueue(RateLimiter.priorities.NORMAL, () => log(2));
    await limiter.enqueue();
    log(3, spacing(since, 3, 40));
  },
  async idleRelease(RateLimiter, log) {
    const limiter = new RateLimiter(1000);
    const [first, second] = await Promise.all([limiter.enqueue(), limiter.enqueue()]);
    log(first < 900 && 'first waited little', second >= 900 && 'second waited long');
  },
  async priorities(RateLimiter, log) {
    const { HIGHEST, HIGH, NORMAL, LOW } = RateLimiter.priorities;
    const tasks = Object.entries({ first: LOW, LOW, NORMAL, default: undefined, HIGH, HIGHEST });
    await logOrder(new RateLimiter(10), log, tasks);
  },
  async badPriorities(RateLimiter, log) {
    const bad = [9, -1, 1.5, 'high', null].map((priority) => [`${priority}`, priority]);
    await logOrder(new RateLimiter(10), log, [['first', 2], ['LOW', 1], ['NORMAL', 2], ...bad, ['HIGH', 3]]);
  },
  async immediate(RateLimiter, log) {
    const limiter = new RateLimiter(40);
    const since = performance.now();
    const others = logOrder(limiter, log, [['first', 1], ['HIGHEST', 4]]);
    limiter.runImmediate().then(() => log('immediate'));
    limiter.runImmediate(() => log('second-immediate'));
    await others;
    log(spacing(since, 3, 40));
  },
  async counts(RateLimiter, log) {
    const limiter = new RateLimiter(200);
    log(limiter.totalQueuedTasks);
    limiter.enqueue();
    log(limiter.totalQueuedTasks);
    const turns = [limiter.enqueue(), limiter.enqueue()];
    log(limiter.totalQueuedTasks);
    for (const turn of turns) await turn.then(() => log(limiter.totalQueuedTasks));
  },
  async callbacks(RateLimiter, log) {
    log(typeof (await new Promise((resolve) => log(typeof new RateLimiter(10).enqueue(resolve)))));
  },
  async ownPromise(RateLimiter, log) {
    class Own extends Promise {}
    RateLimiter.Promise = Own;
    const turn = new RateLimiter(10).enqueue();
    RateLimiter.Promise = Promise;
    await turn;
    log(turn instanceof Own);
  },
  async changedRate(RateLimiter, log) {
    const limiter = new RateLimiter(1);
    limiter.rateLimit = 100;
    const since = performance.now();
    await Promise.all([limiter.enqueue(), limiter.enqueue()]);
    log(spacing(since, 1, limiter.rateLimit));
  },
  async separateLimiters(RateLimiter, log) {
    await Promise.all([
      logOrder(new RateLimiter(1000), log, [['a1'], ['a2']]),
      logOrder(new RateLimiter(10), log, [['b1'], ['b2']]),
    ]);
  },
};

// The original hangs or throws in each of these.
const mended = {
  async lowest(RateLimiter, log) {
    await logOrder(new RateLimiter(10), log, [['LOWEST', RateLimiter.priorities.LOWEST]]);
  },
  async readmeNames(RateLimiter, log) {
    log(RateLimiter.priority.HIGHEST);
    await new Promise((resolve) => new RateLimiter(10).immediate(resolve));
    log('immediate');
  },
  async immediateWhenEmpty(RateLimiter, log) {
    const limiter = new RateLimiter(10);
    await limiter.runImmediate();
    log('immediate');
    await sleep(50);
    log(limiter.totalQueuedTasks);
    await limiter.enqueue();
    log('next');
  },
  async afterASilentTurn(RateLimiter, log) {
    const limiter = new RateLimiter(10);
    await limiter.enqueue();
    limiter.rateLimit = 3600000;
    await sleep(30);
    const turn = limiter.enqueue();
    limiter.rateLimit = 10;
    await turn;
    log('late');
  },
};

export async function play(RateLimiter, group) {
  const logs = {};
  for (const [name, scenario] of Object.entries({ shared, mended }[group])) {
    const lines = [];
    // Node runs out of work when a scenario hangs, so no deadline is needed to tell.
    const hung = new Promise((resolve) => globalThis.process?.once('beforeExit', () => setImmediate(resolve)));
    const played = scenario(RateLimiter, (...values) => lines.push(...values)).catch((error) => lines.push(error));
    await Promise.race([played, hung.then(() => lines.push('hangs'))]);
    globalThis.process?.removeAllListeners('beforeExit');
    logs[name] = lines.join(' ');
  }
  return logs;
}

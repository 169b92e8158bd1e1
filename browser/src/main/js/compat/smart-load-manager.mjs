/** @import * as Declared from './smart-load-manager.mjs' */
/** @import { Trigger } from '../usher.mjs' */
import usher from '../usher.mjs';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const serialLane = usher.lane('smart-load-manager', { concurrency: 1 }).name;

/** A service waits for no other download, so its lane has no limit. */
const openLane = 'smart-load-manager-scripts';

/** @type {WeakSet<object>} */
const queued = new WeakSet();

/** @type {WeakMap<object, SmartService | undefined>} */
const instances = new WeakMap();

/**
 * The loads by their element's id: a name stands for one script, whatever its URL.
 *
 * @type {Map<string, Promise<unknown>>}
 */
const loads = new Map();

/** @type {() => void} */
let start;

/** @type {Promise<void>} */
const started = new Promise((resolve) => (start = resolve));

export class SmartService {
  /** @type {Declared.SmartServiceOptions} */
  static _config = { name: 'service', debug: false };

  /** @param {Declared.SmartServiceOptions} [options] */
  static config(options) {
    if (options) {
      this._config = { ...this._config, ...options };
      const instance = instances.get(this);
      if (instance) instance._config = { ...instance._config, ...options };
    }
    return this._config;
  }

  /** @param {Declared.SmartServiceOptions} options */
  static create(options) {
    return new this(options);
  }

  static get instance() {
    return (this._instance ??= new this(this._config));
  }

  /** An accessor, so that a subclass does not inherit its parent's. */
  static get _instance() {
    return instances.get(this);
  }

  static set _instance(instance) {
    instances.set(this, instance);
  }

  static get load() {
    return this.instance.load;
  }

  static get preload() {
    return this.instance.preload;
  }

  /** @param {readonly Declared.EarlyHintsOptions[]} hints */
  static setupEarlyHints(hints) {
    return () => addHints(hints);
  }

  _loaded = false;

  /** @type {Promise<unknown>} */
  _mutex = Promise.resolve();

  /** @type {Promise<boolean> | undefined} */
  _state;

  /** @param {Declared.SmartServiceOptions} config */
  constructor(config) {
    this._config = config;
    this.load = this.load.bind(this);
    this.preload = this.preload.bind(this);
  }

  get isLoaded() {
    return this._loaded;
  }

  get mutex() {
    return this._mutex;
  }

  set mutex(value) {
    this._debug(this._config.name, 'has a new mutex');
    this._mutex = value;
  }

  async load() {
    return (this._state ??= this._loadTask());
  }

  async preload() {
    const { name, url, attrs } = this._config;
    this._debug(name, 'is preloading');
    if (url) await addHints([{ rel: 'preload', href: url, attrs: { as: 'script', ...attrs } }]);
  }

  /** @returns {Promise<boolean>} */
  async _loadTask() {
    try {
      await this.mutex;
      const load = () => {
        this._debug(this._config.name, 'is loading');
        return loadScript(this._config);
      };
      // A lane frees a script's slot once it is fetched, and a task's only when it has also run.
      await (queued.has(this) ? usher.run(load, { lane: serialLane }) : load());
      this._onLoadScript();
      return true;
    } catch (error) {
      this._onFailedScript(error);
      throw false;
    }
  }

  _onLoadScript() {
    this._loaded = true;
    this._debug(this._config.name, 'has loaded');
  }

  /** @param {unknown} [error] */
  _onFailedScript(error) {
    console.error('smart-load-manager:', this._config.name, 'did not load:', error);
  }

  /** @param {unknown[]} values */
  _debug(...values) {
    if (this._config.debug) console.log(...values);
  }
}

export class SmartLoad {
  /** @param {Declared.SmartServiceOptions} options */
  static create(options) {
    return SmartService.create(options);
  }

  /**
   * @param {SmartService | typeof SmartService} serviceOrClass
   * @param {PromiseLike<unknown> | (() => unknown)} [after]
   */
  static queue(serviceOrClass, after) {
    const service = typeof serviceOrClass === 'function' ? serviceOrClass.instance : serviceOrClass;
    const gate = typeof after === 'function' ? started.then(() => after()) : after;
    queued.add(service);
    service.mutex = Promise.allSettled([started, gate]).then(() => {});
    // The service has reported its own failure.
    service.load().catch(() => {});
  }

  static start() {
    start();
  }

  static defaultMutex() {
    return started;
  }

  static async now() {}

  static onLoaded() {
    return wait('dom');
  }

  static whenReady() {
    return wait('dom');
  }

  static onComplete() {
    // The document is complete just before the window's load listeners run.
        return wait(globalThis.document?.readyState === 'complete' ? 'now' : 'dom then (event(readystatechange) or load)');
}
}

/** @type {typeof Declared.asyncSeries} */
export async function asyncSeries(tasks) {
  for (const task of tasks) {
    try {
      await task();
    } catch {
      // By contract, a failure only ends its own step.
    }
  }
}

/** @type {typeof Declared.waitAny} */
export function waitAny(tasks, ownSignal) {
  return async (signal) => wait(usher.any(tasks), ownSignal, signal);
}

/** @type {typeof Declared.waitTimeout} */
export function waitTimeout(ms) {
  return (signal) => wait(`${ms > 0 ? Math.min(Math.ceil(ms), LONGEST_TIMER_MS) : 0}ms`, signal);
}

/** @type {typeof Declared.waitUserActivity} */
export function waitUserActivity() {
  return (signal) => wait('interaction', signal);
}

/** @type {typeof Declared.waitIdle} */
export function waitIdle({ thresholds, timeout, debug, signal: ownSignal } = {}) {
  const settings = Object.entries({ duration: thresholds?.duration, ratio: thresholds?.ratio, timeout })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${value === Infinity ? LONGEST_TIMER_MS : value}`);
  return async (signal) => {
    const report = debug ? recordFrames() : undefined;
    await wait(`idle(${settings})`, ownSignal, signal).finally(report);
    return true;
  };
}

/** @type {typeof Declared.promisifyIdle} */
export function promisifyIdle(options) {
  return /** @type {Promise<true>} */ (waitIdle(options)());
}

/** @param {Declared.SmartServiceOptions} config */
function loadScript({ name, url, attrs }) {
  if (!name || !url) throw new TypeError(`A service needs a ${name ? 'url' : 'name'} to load`);
  const id = `smart-${name.replace(/\s/g, '').toLowerCase()}-script`;
  const type = attrs?.type === 'module' ? 'module' : 'script';
  const present = () => document.getElementById(id);
  const loaded = loads.get(id) ?? usher.load(url, { type, attrs: { id, ...attrs }, present, lane: openLane, retry: 0 });
  loads.set(id, loaded);
  loaded.catch(() => loads.delete(id));
  return loaded;
}

/** @param {readonly Declared.EarlyHintsOptions[]} hints */
async function addHints(hints) {
  if (typeof document === 'undefined') return;
  const added = hints.map(({ rel, href, attrs }) =>
    usher.hint({ rel, href, attrs }).catch((error) => console.error('smart-load-manager:', error)),
  );
  await Promise.all(added);
}

/**
 * @param {Trigger} trigger
 * @param {unknown[]} candidates signals, or whatever `then` passed to a task
 */
async function wait(trigger, ...candidates) {
  const signals = candidates.filter((candidate) => candidate instanceof AbortSignal);
  const signal = signals.length > 1 && AbortSignal.any ? AbortSignal.any(signals) : signals[0];
  await usher.wait(trigger, { signal }).catch((error) => {
    throw error.code === 'dependency' ? error.cause : error;
  });
}

/** Only for the `debug` table: the wait itself is Usher's. Returns the function that prints it. */
function recordFrames() {
  const since = performance.now();
  /** @type {{ frame: number, idle: number, ratio: number }[]} */
  const frames = [];
  let frameStart = since;
  /** @param {IdleDeadline} deadline */
  const record = (deadline) => {
    const idle = deadline.timeRemaining();
    const frame = performance.now() + idle - frameStart;
    frames.push({ frame, idle, ratio: idle / frame });
    frameStart += frame;
    request = requestIdleCallback(record);
  };
  let request = globalThis.requestIdleCallback?.(record);
  return () => {
    globalThis.cancelIdleCallback?.(request);
    console.table(frames);
    performance.measure('idlePromisify', { start: since });
  };
}

/** @import Declared, { Callback, Priorities } from './limitme.mjs' */
import usher from '../usher.mjs';

/** @type {Priorities} */
const PRIORITIES = { HIGHEST: 4, HIGH: 3, NORMAL: 2, LOW: 1, LOWEST: 0 };

// The lane's levels, where the smaller number goes first.
const RELEASED_LEVEL = 0;
const HIGHEST_LEVEL = 1;

/** @implements {Declared} */
export default class RateLimiter {
  static priorities = PRIORITIES;
  static priority = PRIORITIES;
  static Promise = Promise;

  // Not a counter: two copies of this file may share the page's engine.
  #lane = usher.lane(`limitme-${Math.random().toString(36).slice(2)}`, { maxQueued: Infinity });
  #rateLimit = 0;
  #lastRelease = -Infinity;
  #immediates = 0;

  /** @param {number} rateLimit */
  constructor(rateLimit) {
    this.rateLimit = rateLimit;
  }

  get rateLimit() {
    return this.#rateLimit;
  }

  set rateLimit(ms) {
    if (!(ms >= 0)) {
      throw new RangeError(`Invalid rateLimit "${ms}": expected milliseconds from 0 up`);
    }
    usher.lane(this.#lane.name, { interval: Number(ms) });
    this.#rateLimit = ms;
  }

  get totalQueuedTasks() {
    return this.#lane.queued - (this.#lane.queuedByPriority[RELEASED_LEVEL] ?? 0);
  }

  /**
   * @param {number | Callback} [priority]
   * @param {Callback} [callback]
   */
  enqueue(priority, callback) {
    const known = Object.values(PRIORITIES).find((value) => `${value}` === `${priority}`);
    const level = HIGHEST_LEVEL + PRIORITIES.HIGHEST - (known ?? PRIORITIES.NORMAL);
    return answer(this.#awaitTurn(level), typeof priority === 'function' ? priority : callback);
  }

  /** @param {Callback} [callback] */
  runImmediate(callback) {
    const id = `${this.#lane.name}-${++this.#immediates}`;
    const turn = this.#awaitTurn(HIGHEST_LEVEL, id);
    usher.job(id)?.moveToFront();
    return answer(turn, callback);
  }

  /** @param {Callback} [callback] */
  immediate(callback) {
    return this.runImmediate(callback);
  }

  /**
   * @param {number} level
   * @param {string} [id]
   * @returns {Promise<number>} the milliseconds waited
   */
  #awaitTurn(level, id) {
    const since = performance.now();
    // A lane picks in a microtask, but nothing added meanwhile may overtake a task that found the
    // limiter idle.
    const isIdle = this.#lane.queued === 0 && since - this.#lastRelease >= this.#rateLimit;
    return new RateLimiter.Promise((resolve, reject) => {
      const release = () => {
        this.#lastRelease = performance.now();
        resolve(Math.round(this.#lastRelease - since));
      };
      const priority = isIdle ? RELEASED_LEVEL : level;
      usher.run(release, { id, priority, lane: this.#lane.name }).catch(reject);
    });
  }
}

/**
 * @param {Promise<number>} turn
 * @param {Callback} [callback]
 * @returns {any} the turn, or nothing if there is a callback; the declarations tell which
 */
function answer(turn, callback) {
  if (!callback) return turn;
  turn.then(callback);
}

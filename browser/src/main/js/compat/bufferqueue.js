/** @import { BufferQueue as Declared, BufferQueueOptions } from './bufferqueue.mjs' */
/** @import { Job, Usher, UsherError } from '../usher.mjs' */
'use strict';

{
  /** @typedef {{ job: Job, score: number, dropped: boolean }} Item */

  const ANY_LEVEL = -1;
  const DOWNLOADING = ['fetching', 'fetched', 'applying'];

  /**
   * One listener serves all queues, so that the engine keeps none of them alive.
   *
   * @type {WeakMap<Job, () => void>}
   */
  const onStart = new WeakMap();

  /** @type {Usher | undefined} */
  let connected;

  function engine() {
    if (!connected) {
      connected = globalThis.window?.usher;
      if (!connected) throw new Error('BufferQueue needs a page on which usher.js has run');
      connected.on('fetching', ({ job }) => onStart.get(job)?.());
    }
    return connected;
  }

  /** @implements {Declared} */
  class BufferQueue {
    /** @type {Map<string, Item>} */
    #items = new Map();
    #events = new EventTarget();
    #added = 0;
    #levels;
    #httpSettings;
    #lane;

    /** @param {BufferQueueOptions} [options] */
    constructor({ priorityLevels = 4, concurentDownloads = 3, httpSettings = {} } = {}) {
      if (!Number.isInteger(priorityLevels) || priorityLevels < 1) {
        throw new RangeError(`Invalid priorityLevels "${priorityLevels}": expected a whole number from 1 up`);
      }
      this.#levels = priorityLevels;
      this.#httpSettings = httpSettings;
      // Not a counter: two copies of this file may share the page's engine.
      this.#lane = engine().lane(`bufferqueue-${Math.random().toString(36).slice(2)}`, {
        concurrency: concurentDownloads,
        order: 'weighted',
      });
    }

    /**
     * @param {string} url
     * @param {number} priority
     */
    add(url, priority, score = Infinity) {
      const level = Number(priority);
      if (!Number.isInteger(level) || level < 0 || level >= this.#levels) {
        throw new RangeError(`Invalid priority "${priority}": expected a whole number from 0 to ${this.#levels - 1}`);
      }
      const waiting = this.#waiting(url);
      if (this.isDownloadInProcess(url) || (waiting && waiting.job.priority <= level)) return;
      const item = waiting ?? this.#submit(url, level);
      item.job.priority = level;
      item.score = score;
      // The map's order is that of arrival in a level, which breaks ties between scores.
      this.#items.delete(url);
      this.#items.set(url, item);
      this.emit('added', [url, priority]);
    }

    /** @param {string} url */
    remove(url) {
      if (this.#drop(url)) this.emit('removed', [url]);
    }

    reset() {
      for (const url of this.#items.keys()) this.#drop(url);
      this.emit('reseted');
    }

    /** @param {string} url */
    has(url, priority = ANY_LEVEL) {
      const waiting = this.#waiting(url);
      return waiting !== undefined && (priority === ANY_LEVEL || waiting.job.priority === priority);
    }

    /** @param {string} url */
    getPriority(url) {
      return this.#waiting(url)?.job.priority ?? -1;
    }

    isEmpty() {
      return this.size() === 0;
    }

    size(level = ANY_LEVEL) {
      return level === ANY_LEVEL ? this.#lane.queued : (this.#lane.queuedByPriority[level] ?? 0);
    }

    sizePerPriority() {
      return Array.from({ length: this.#levels }, (_, level) => this.size(level));
    }

    /** @param {string} url */
    isDownloadInProcess(url) {
      return DOWNLOADING.includes(this.#items.get(url)?.job.state ?? '');
    }

    /** @param {string} url */
    abort(url) {
      if (this.isDownloadInProcess(url)) this.#items.get(url)?.job.cancel();
    }

    abortAll() {
      for (const url of this.#items.keys()) this.abort(url);
    }

    sortWithinLevel() {
      const sorted = [...this.#items.values()].sort((a, b) => a.score - b.score);
      for (const { job } of sorted.reverse()) job.moveToFront();
    }

    getStatus() {
      const levels = this.sizePerPriority().map((size, level) => `level ${level} >> ${size} elements\n`);
      return `${levels.join('')}Current downloads: ${this.#lane.running}`;
    }

    /**
     * @param {string} event
     * @param {(...values: any) => unknown} listener
     */
    on(event, listener) {
      if (typeof listener !== 'function') {
        console.warn(`bufferqueue: ignored a listener for "${event}" that is not a function`);
        return;
      }
      this.#events.addEventListener(event, (fired) => listener(.../** @type {CustomEvent} */ (fired).detail));
    }

    /**
     * @param {string} event
     * @param {readonly unknown[]} [values]
     */
    emit(event, values = []) {
      this.#events.dispatchEvent(new CustomEvent(event, { detail: values }));
    }

    /** @param {string} url */
    #waiting(url) {
      const item = this.#items.get(url);
      return item?.job.state === 'queued' ? item : undefined;
    }

    /**
     * @param {string} url
     * @returns {boolean} whether it was waiting
     */
    #drop(url) {
      const item = this.#waiting(url);
      if (!item) return false;
      item.dropped = true;
      item.job.cancel();
      return true;
    }

    /**
     * @param {string} url
     * @param {number} priority
     * @returns {Item}
     */
    #submit(url, priority) {
      const lane = this.#lane.name;
      const id = `${lane}-${++this.#added}`;
      const { signal, ...request } = this.#httpSettings ?? {};
      const options = { id, lane, priority, request, signal: signal ?? undefined, retry: 0 };
      const download = engine().load(String(url), { ...options, type: 'bytes' });
      const job = /** @type {Job} */ (engine().job(id));
      const item = { job, score: Infinity, dropped: false };
      onStart.set(job, () => this.emit('downloading', [url]));
      download
        .finally(() => {
          onStart.delete(job);
          // The URL may have been added again by now.
          if (this.#items.get(url) === item) this.#items.delete(url);
        })
        .then(
          (buffer) => {
            const { fetching = 0, fetched = 0 } = job.timings;
            this.emit('success', [url, buffer, fetched - fetching]);
          },
          (/** @type {UsherError} */ error) => {
            if (error.code !== 'cancelled') this.emit('failed', [url, error]);
            else if (!item.dropped) this.emit('aborted', [url]);
          },
        );
      return item;
    }
  }

  globalThis.bufferqueue = { BufferQueue };
}

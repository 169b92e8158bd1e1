/** Gets the milliseconds that its task waited. */
export type Callback = (timeWaited: number) => unknown;

/** The larger number goes first. */
export interface Priorities {
  readonly HIGHEST: 4;
  readonly HIGH: 3;
  readonly NORMAL: 2;
  readonly LOW: 1;
  readonly LOWEST: 0;
}

export default class RateLimiter {
  static priorities: Priorities;
  static priority: Priorities;
  /** Makes the promises that the methods return. */
  static Promise: new (executor: (resolve: (timeWaited: number) => void) => void) => PromiseLike<number>;

  constructor(rateLimit: number);

  /** The least milliseconds between two tasks. */
  rateLimit: number;
  /** The tasks that have not been released yet. */
  readonly totalQueuedTasks: number;

  /** Resolves to the milliseconds waited. A priority that is none of the five means `NORMAL`. */
  enqueue(priority?: number): Promise<number>;
  enqueue(callback: Callback): void;
  enqueue(priority: number | undefined, callback: Callback): void;
  /** Takes the next free turn, ahead of every queued task. */
  runImmediate(): Promise<number>;
  runImmediate(callback: Callback): void;
  /** Another name for `runImmediate`. */
  immediate(): Promise<number>;
  immediate(callback: Callback): void;
}

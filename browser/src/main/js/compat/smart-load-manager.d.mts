import type { Attributes } from '../usher.mjs';

/** `true` makes an empty attribute; `false`, `null` and `undefined` make none. */
export type LoadScriptAttributes = Attributes;

export interface SmartServiceOptions {
  /** For the log and the element's id. `load` needs it. */
  name?: string;
  /** `load` needs it. */
  url?: string;
  attrs?: LoadScriptAttributes;
  /** Log each step. */
  debug?: boolean;
}

export type EarlyHintsAttributes = { as?: string; crossorigin?: string | boolean | null };

export interface EarlyHintsOptions {
  rel: 'dns-prefetch' | 'preconnect' | 'prefetch' | 'preload' | 'prerender';
  href: string;
  attrs?: EarlyHintsAttributes;
}

export interface PromisifyIdleOptions {
  /** Defaults: 46.6 ms of idle time, in frames that are more than 0.9 idle. */
  thresholds?: { duration?: number; ratio?: number };
  /** Default 10,000 ms. */
  timeout?: number;
  /** Log a table of the frames, and leave a User Timing measure. */
  debug?: boolean;
  signal?: AbortSignal;
}

/** Starts a wait, which rejects if the signal aborts. */
export type WaitTask = (signal?: AbortSignal) => Promise<unknown>;

/** One third-party script. */
export class SmartService {
  protected static _config: SmartServiceOptions;
  /** Set it to `undefined`, and `instance` makes a new one. */
  protected static _instance: SmartService | undefined;

  /** Merges options into those of this class, and returns them. */
  static config<T extends SmartServiceOptions>(options?: T): T & SmartServiceOptions;
  /** Returns an instance of the class that it is called on. */
  static create<T extends SmartService>(this: { prototype: T }, options: SmartServiceOptions): T;
  /** The one instance of this class, with the options of `config`. */
  static get instance(): SmartService;
  static get load(): () => Promise<boolean>;
  static get preload(): () => Promise<void>;
  /** Returns the function that adds the links. */
  static setupEarlyHints(hints: readonly EarlyHintsOptions[]): () => Promise<void>;

  protected _config: SmartServiceOptions;
  protected _loaded: boolean;
  protected _mutex: Promise<unknown>;
  protected _state: Promise<boolean> | undefined;

  constructor(config: SmartServiceOptions);

  get isLoaded(): boolean;
  /** What `load` waits for. */
  get mutex(): Promise<unknown>;
  set mutex(value: Promise<unknown>);
  /** Tries once. Resolves to `true`, or rejects with `false`. Bound to its service. */
  load(): Promise<boolean>;
  /** Adds a preload link. Bound to its service. */
  preload(): Promise<void>;

  protected _loadTask(): Promise<boolean>;
  protected _onLoadScript(): void;
  protected _onFailedScript(error?: Error): void;
  protected _debug(...values: unknown[]): void;
}

/** Loads queued services one at a time, from `start` on. */
export class SmartLoad {
  static create(options: SmartServiceOptions): SmartService;
  /** The service loads once `after` has ended, well or not. */
  static queue(
    service: SmartService | { instance: SmartService },
    after?: PromiseLike<unknown> | (() => unknown),
  ): void;
  static start(): void;
  /** Resolves once `start` has been called. */
  static defaultMutex(): Promise<void>;
  static now(): Promise<void>;
  /** Resolves once the document is parsed. */
  static onLoaded(): Promise<void>;
  /** Another name for `onLoaded`. */
  static whenReady(): Promise<void>;
  /** Resolves once the window has loaded. */
  static onComplete(): Promise<void>;
}

/** Runs each task when the one before has ended, well or not. */
export function asyncSeries(tasks: readonly (() => unknown)[]): Promise<void>;

/** The first task to end decides, and the signals of the others abort. */
export function waitAny(
  tasks: readonly ((signal: AbortSignal) => unknown)[],
  signal?: AbortSignal,
): WaitTask;

export function waitTimeout(ms: number): WaitTask;

/** Waits for a key, a pointer, the wheel or a mouse movement. */
export function waitUserActivity(): WaitTask;

export function waitIdle(options?: PromisifyIdleOptions): WaitTask;

/** Resolves to `true` when the main thread is idle, or at the timeout. */
export function promisifyIdle(options?: PromisifyIdleOptions): Promise<true>;

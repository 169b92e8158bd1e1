export interface BufferQueueOptions {
  /** Default 4. Level 0 is the highest, and each gets half the share of the one above. */
  priorityLevels?: number;
  /** Spelt as in the original. Default 3. */
  concurentDownloads?: number;
  /** The `fetch` options of every download. */
  httpSettings?: RequestInit;
}

/** The arguments of each event's listeners. */
export interface BufferQueueEvents {
  added: [url: string, priority: number];
  removed: [url: string];
  reseted: [];
  downloading: [url: string];
  failed: [url: string, error: Error];
  aborted: [url: string];
  success: [url: string, buffer: ArrayBuffer, milliseconds: number];
}

/** A file is waiting until its download starts. All sizes count waiting files only. */
export class BufferQueue {
  constructor(options?: BufferQueueOptions);

  /** Queues a file, or promotes a waiting one. `score` is for `sortWithinLevel`. */
  add(url: string, priority: number, score?: number): void;
  /** Drops a waiting file. */
  remove(url: string): void;
  /** Drops all waiting files. */
  reset(): void;
  /** Whether the file is waiting, at this level if one is given. */
  has(url: string, priority?: number): boolean;
  /** The level of a waiting file, or -1. */
  getPriority(url: string): number;
  isEmpty(): boolean;
  size(level?: number): number;
  sizePerPriority(): number[];
  isDownloadInProcess(url: string): boolean;
  /** Stops a download that has started. */
  abort(url: string): void;
  /** Stops all downloads that have started. */
  abortAll(): void;
  /** Orders the waiting files of each level, lowest score first. */
  sortWithinLevel(): void;
  /** A line for each level, and one for the downloads. */
  getStatus(): string;
  on<K extends string>(
    event: K,
    listener: (...values: K extends keyof BufferQueueEvents ? BufferQueueEvents[K] : any[]) => unknown,
  ): void;
  emit(event: string, values?: readonly unknown[]): void;
}

declare const namespace: { BufferQueue: typeof BufferQueue };
export default namespace;

declare global {
  var bufferqueue: typeof namespace;
}

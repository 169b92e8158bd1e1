/** What a shop has measured of itself. Times are milliseconds since its navigation began. */
interface Measurements {
  now: number;
  /** The kinds of performance entry that this browser reports. */
  supported: readonly string[];
  /** Largest Contentful Paint, once the hero image is its element. */
  lcp?: number;
  /** The hero's paint by Element Timing, which input does not cut short. */
  heroPainted?: number;
  heroLoaded: boolean;
  /** Real key presses, clicks and taps. */
  inputs: number;
  /** The longest of them, from input to paint; 0 if none reached the browser's threshold. */
  slowestInput: number;
  /** By the file's name without its extension. */
  downloads: Record<string, { from: number; to: number }>;
  /** When each vendor had run. */
  ran: Record<string, number>;
  allRan?: number;
  wasHidden: boolean;
  finished: boolean;
}

/** One bar of the comparison: a value, or in `text` the reason why there is none. */
interface Reading {
  value?: number;
  text: string;
  remark?: string;
}

export interface Item {
  type: 'script' | 'style';
  url?: string;
  /** Inline code, used only without a `url`. */
  content?: string;
  /** For scripts. Default: both true. Scripts that are not `async` run in the list's order. */
  options?: { async?: boolean; defer?: boolean };
}

/** Calls back at once if `test` holds, and else when every item has loaded. A failure is logged. */
export default function loader<T>(
  items: readonly Item[],
  test: () => unknown,
  callback: () => T,
): T | undefined;

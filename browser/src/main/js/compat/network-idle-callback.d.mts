export interface NetworkIdleOptions {
  /** The longest wait, in milliseconds. Default 0, which means no deadline. */
  timeout?: number;
}

/** Calls back once, when this tab's network has gone quiet. Returns an id to cancel it by. */
export function networkIdleCallback(
  callback: (result: { didTimeout: boolean }) => unknown,
  options?: NetworkIdleOptions,
): number;

export function cancelNetworkCallback(id: number): void;

/** Another name for `cancelNetworkCallback`. */
export function cancelNetworkIdleCallback(id: number): void;

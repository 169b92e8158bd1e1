export interface LoadResourcesOptions {
  /** `idle` starts one resource in each idle period of a visible page. Default `immediate`. */
  strategy?: 'immediate' | 'idle';
  /** How many load together: 1, the default, or 2. */
  batchSize?: number;
  /** Milliseconds for each resource. Default 15,000. */
  timeout?: number;
  /** Gets the URL as it was given. Default: a warning on the console. */
  onError?: (url: string, error: Error) => void;
}

/** Warms the cache, and executes nothing. URLs that are not http or https are dropped. */
export function loadResources(
  resources: string | readonly string[],
  options?: LoadResourcesOptions,
): void;

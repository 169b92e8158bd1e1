/**
 * Starts each task while fewer than five requests are in flight, the page's own included.
 *
 * @param callback gets each task's value or error, and its index, as the tasks end
 * @returns the outcomes, in the order of `tasks`
 */
export function IdleRequest<T>(
  tasks: readonly (() => T)[],
  callback?: (valueOrError: any, index: number) => unknown,
): Promise<PromiseSettledResult<Awaited<T>>[]>;

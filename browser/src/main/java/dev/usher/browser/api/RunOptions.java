package dev.usher.browser.api;

import dev.usher.browser.options.Option;

/**
 * The options of a job that makes attempts.
 *
 * @param <S> the class that each setter returns
 */
public abstract class RunOptions<S> extends ScheduleOptions<S> {
  RunOptions() {}

  /** Limits each attempt; 0 for no limit. The default is 15 s for loads and none for tasks. */
  public final S timeout(double timeout) {
    return setNumber(Option.TIMEOUT, timeout);
  }

  /** Tries again up to {@code count} times, with the default backoff. */
  public final S retry(int count) {
    return setNumber(Option.RETRY, count);
  }

  /** Tries again by a policy. */
  public final S retry(Retry policy) {
    return set(Option.RETRY, Values.required("retry", policy).toJs());
  }
}

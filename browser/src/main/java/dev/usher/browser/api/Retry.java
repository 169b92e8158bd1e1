package dev.usher.browser.api;

import dev.usher.browser.options.Option;

/** How often and how soon to try again. */
public final class Retry extends Builder<Retry> {
  private Retry() {}

  /** Returns the policy of trying again up to {@code count} times. */
  public static Retry times(int count) {
    return new Retry().setNumber(Option.RETRY_COUNT, count);
  }

  /** Sets the wait before the first retry. The default is 500. */
  public Retry delay(double delay) {
    return setNumber(Option.RETRY_DELAY, delay);
  }

  /** Sets what each wait is multiplied by for the next. The default is 2. */
  public Retry factor(double factor) {
    return setNumber(Option.RETRY_FACTOR, factor);
  }

  /** Sets the longest wait. The default is 30 s. */
  public Retry maxDelay(double maxDelay) {
    return setNumber(Option.RETRY_MAX_DELAY, maxDelay);
  }

  /** Sets the share of each wait, from 0 to 1, that chance may take off it. The default is 0.5. */
  public Retry jitter(double jitter) {
    return setNumber(Option.RETRY_JITTER, jitter);
  }
}

package dev.usher.browser.api;

/** How often and how soon to try again. */
public final class Retry extends Builder<Retry> {
  private Retry() {}

  /** Returns the policy of trying again up to {@code count} times. */
  public static Retry times(int count) {
    return new Retry().setNumber("count", count);
  }

  /** Sets the wait before the first retry. The default is 500. */
  public Retry delay(double delay) {
    return setNumber("delay", delay);
  }

  /** Sets what each wait is multiplied by for the next. The default is 2. */
  public Retry factor(double factor) {
    return setNumber("factor", factor);
  }

  /** Sets the longest wait. The default is 30 s. */
  public Retry maxDelay(double maxDelay) {
    return setNumber("maxDelay", maxDelay);
  }

  /** Sets the share of each wait, from 0 to 1, that chance may take off it. The default is 0.5. */
  public Retry jitter(double jitter) {
    return setNumber("jitter", jitter);
  }
}

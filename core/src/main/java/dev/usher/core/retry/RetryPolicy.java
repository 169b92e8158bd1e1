package dev.usher.core.retry;

/** How often and how soon a job tries again. It schedules nothing. */
public final class RetryPolicy {
  /** How many times to try again. */
  public double count;

  /** The wait before the first retry. */
  public double delay = 500;

  /** What each wait is multiplied by for the next. */
  public double factor = 2;

  /** The longest wait. */
  public double maxDelay = 30_000;

  /** The share of each wait, from 0 to 1, that chance may take off it. */
  public double jitter = 0.5;

  /** Returns the wait after {@code retries} earlier retries. */
  double backoff(int retries, double random) {
    double full = delay > 0 ? Math.min(maxDelay, delay * Math.pow(factor, retries)) : 0;
    return full * (1 - jitter * random);
  }
}

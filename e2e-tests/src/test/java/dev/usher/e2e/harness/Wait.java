package dev.usher.e2e.harness;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for conditions, long enough for a heavily loaded machine. */
public final class Wait {
  /** Thirty seconds, or as many as the property {@code usher.wait} says. */
  public static final Duration DEADLINE = Duration.ofSeconds(Long.getLong("usher.wait", 30));

  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(50).toNanos();

  private Wait() {}

  /** Returns once the condition holds, and fails if it has not by the deadline. */
  public static void until(String what, BooleanSupplier condition) {
    until(DEADLINE, condition, () -> what);
  }

  static void until(Duration deadline, BooleanSupplier condition, Supplier<String> what) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      long waited = System.nanoTime() - start;
      if (waited > deadline.toNanos()) {
        throw new AssertionError("Waited " + deadline.toMillis() + " ms for " + what.get());
      }
      LockSupport.parkNanos(Math.min(waited / 2, LONGEST_PAUSE_NANOS));
    }
  }
}

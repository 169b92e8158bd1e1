package dev.usher.core.agenda;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.UsherException;

/** Turns what foreign code throws into an error that says whose code it was. */
public final class Faults {
  private Faults() {}

  /** Returns a {@code plugin} error that names {@code culprit}, unless the error has a code. */
  public static UsherException blame(String culprit, RuntimeException thrown) {
    return thrown instanceof UsherException known && known.code() != ErrorCode.PLUGIN
        ? known
        : named(culprit, thrown);
  }

  /** Runs {@code action}, and logs what it throws under the name of {@code culprit}. */
  public static void guard(Host host, String culprit, Runnable action) {
    try {
      action.run();
    } catch (RuntimeException thrown) {
      host.report(named(culprit, thrown));
    }
  }

  private static UsherException named(String culprit, RuntimeException thrown) {
    return new UsherException(
        ErrorCode.PLUGIN,
        culprit + " failed: " + thrown.getMessage(),
        thrown instanceof UsherException known ? known.reason() : thrown);
  }
}

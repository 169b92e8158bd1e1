package dev.usher.core.job;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.UsherException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A job's {@code present} and {@code ready} checks, which are its caller's code. */
final class Checks {
  private static final double POLL_MS = 50;

  private final JobSpec spec;
  private final Host host;
  private @Nullable Runnable stopPolling;
  private @Nullable RuntimeException fault;

  Checks(JobSpec spec, Host host) {
    this.spec = spec;
    this.host = host;
  }

  void lookAgain() {
    if (spec.lastLook != null) {
      spec.lastLook.run();
    }
  }

  boolean isPresent() {
    return spec.present != null && holds(spec.present);
  }

  boolean isPolling() {
    return stopPolling != null;
  }

  /** Calls {@code onReady} once the check holds, or fails the job at its timeout. */
  void awaitReady(LiveJob job, double since, Runnable onReady) {
    if (spec.ready == null || holds(spec.ready)) {
      onReady.run();
    } else if (spec.timeout > 0 && host.now() - since >= spec.timeout) {
      job.fail(
          new UsherException(ErrorCode.NOT_READY, "Loaded, but its ready check never held", fault));
    } else if (!job.state().isFinal()) {
      stopPolling = host.schedule(POLL_MS, () -> awaitReady(job, since, onReady));
    }
  }

  void stop() {
    if (stopPolling != null) {
      stopPolling.run();
      stopPolling = null;
    }
  }

  /** A check that throws does not hold: {@code () => a.b.c} throws until the script has run. */
  private boolean holds(BooleanSupplier check) {
    try {
      return check.getAsBoolean();
    } catch (RuntimeException notYet) {
      fault = notYet;
      return false;
    }
  }
}

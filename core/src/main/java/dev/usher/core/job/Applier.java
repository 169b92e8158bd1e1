package dev.usher.core.job;

import dev.usher.spi.Host;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hands the main thread to fetched scripts and styles: one a task, in order, and not while the
 * visitor is typing, tapping or scrolling.
 */
final class Applier {
  static final double CALM_AFTER_MS = 250;
  static final double MAX_HOLD_MS = 3000;

  private final Host host;
  private final Map<LiveJob, Double> dueSince = new LinkedHashMap<>();
  private @Nullable Runnable stopTimer;
  private boolean turnDue;

  Applier(Host host) {
    this.host = host;
  }

  /** Adds a job that only its order and the visitor can still hold back. */
  void add(LiveJob job) {
    if (!dueSince.containsKey(job)) {
      dueSince.put(job, host.now());
      poke();
    }
  }

  /** Forgets a job, and looks again, since others may have stood behind it. */
  void remove(LiveJob job) {
    dueSince.remove(job);
    poke();
  }

  void poke() {
    if (stopTimer != null) {
      stopTimer.run();
      stopTimer = null;
    }
    if (!turnDue && !dueSince.isEmpty()) {
      turnDue = true;
      host.afterYield(this::turn);
    }
  }

  private void turn() {
    turnDue = false;
    LiveJob chosen = null;
    double soonest = Double.POSITIVE_INFINITY;
    for (LiveJob job : dueSince.keySet()) {
      if (job.blockingJob() == null) {
        double hold = holdOf(job);
        soonest = Math.min(soonest, hold);
        if (hold <= 0 && (chosen == null || job.priority() < chosen.priority())) {
          chosen = job;
        }
      }
    }
    if (chosen != null) {
      chosen.apply();
    } else if (soonest < Double.POSITIVE_INFINITY) {
      stopTimer = host.schedule(soonest, this::poke);
    }
  }

  private double holdOf(LiveJob job) {
    double calmAt = host.lastInput() + CALM_AFTER_MS;
    double latest = dueSince.getOrDefault(job, 0.0) + MAX_HOLD_MS;
    return job.isUrgent() ? 0 : Math.min(calmAt, latest) - host.now();
  }
}

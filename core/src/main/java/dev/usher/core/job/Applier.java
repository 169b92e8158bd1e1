package dev.usher.core.job;

import dev.usher.spi.Host;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands the main thread to fetched scripts and styles: one a task, in order, and not while the
 * visitor is typing, tapping or scrolling.
 */
final class Applier {
  static final double CALM_AFTER_MS = 250;
  static final double MAX_HOLD_MS = 3000;

  private final Host host;
  private final Set<LiveJob> due = new LinkedHashSet<>();
  private @Nullable Runnable stopTimer;
  private boolean turnDue;

  Applier(Host host) {
    this.host = host;
  }

  /** Adds a job that only its order and the visitor can still hold back. */
  void add(LiveJob job) {
    if (!due.contains(job)) {
      due.add(job);
      job.dueSince = host.now();
      poke();
    }
  }

  /** Forgets a job, and looks again, since others may have stood behind it. */
  void remove(LiveJob job) {
    due.remove(job);
    poke();
  }

  void poke() {
    if (stopTimer != null) {
      stopTimer.run();
      stopTimer = null;
    }
    if (!turnDue && !due.isEmpty()) {
      turnDue = true;
      host.afterYield(this::turn);
    }
  }

  private void turn() {
    turnDue = false;
    LiveJob chosen = null;
    double soonest = Double.POSITIVE_INFINITY;
    for (LiveJob job : due) {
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
    double latest = job.dueSince + MAX_HOLD_MS;
    return job.isUrgent() ? 0 : Math.min(calmAt, latest) - host.now();
  }
}

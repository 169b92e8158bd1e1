package dev.usher.core.job;

import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The jobs by id, and a bounded history. Named jobs are remembered for longer, since a later job
 * may come {@code after} them. A script that has run is remembered as long as the page lives, since
 * consent to it may be withdrawn.
 */
final class JobTable {
  static final int UNNAMED_HISTORY = 1000;
  static final int NAMED_HISTORY = 10_000;

  final Set<LiveJob> all = new LinkedHashSet<>();
  final Map<String, LiveJob> byId = new HashMap<>();
  private final History unnamed = new History(UNNAMED_HISTORY);
  private final History named = new History(NAMED_HISTORY);

  /** Adds a job. Asking again for the same URL may reuse an id; nothing else may while it lives. */
  void add(LiveJob job) {
    all.add(job);
    LiveJob holder = byId.get(job.id());
    if (holder != null && !holder.state().isFinal()) {
      String url = job.url();
      if (url == null || !url.equals(holder.url())) {
        throw UsherException.invalid("id", job.id(), "one that no unfinished job has");
      }
    }
    byId.put(job.id(), job);
  }

  /** Gives the id of a job that failed back to another caller that used it for the same URL. */
  void inheritId(LiveJob heir, LiveJob failed) {
    if (byId.get(heir.id()) == failed) {
      byId.put(heir.id(), heir);
    }
  }

  void retire(LiveJob job) {
    if (job.executes
        && job.state() == JobState.DONE
        && job.record().attempts > 0
        && job.url() != null) {
      return;
    }
    LiveJob oldest = (job.spec.id == null ? unnamed : named).add(job);
    if (oldest != null) {
      all.remove(oldest);
      if (byId.get(oldest.id()) == oldest) {
        byId.remove(oldest.id());
      }
    }
  }

  /** A ring, because shifting a long array moves all of it. */
  private static final class History {
    private final @Nullable LiveJob[] jobs;
    private int next;

    History(int length) {
      jobs = new LiveJob[length];
    }

    /** Returns the job that {@code job} pushes out, if any. */
    @Nullable LiveJob add(LiveJob job) {
      LiveJob oldest = jobs[next];
      jobs[next] = job;
      next = (next + 1) % jobs.length;
      return oldest;
    }
  }
}

package dev.usher.core.job;

import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
  private final List<LiveJob> unnamed = new ArrayList<>();
  private final List<LiveJob> named = new ArrayList<>();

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
    List<LiveJob> history = job.spec.id == null ? unnamed : named;
    history.add(job);
    if (history.size() > (job.spec.id == null ? UNNAMED_HISTORY : NAMED_HISTORY)) {
      LiveJob oldest = history.remove(0);
      all.remove(oldest);
      if (byId.get(oldest.id()) == oldest) {
        byId.remove(oldest.id());
      }
    }
  }
}

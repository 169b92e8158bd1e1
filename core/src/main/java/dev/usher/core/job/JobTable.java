package dev.usher.core.job;

import dev.usher.core.text.Amounts;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The jobs by id, and a bounded history. Named jobs are remembered for longer, since a later job
 * may come {@code after} them. A script that has run is remembered as long as the page lives, since
 * consent to it may be withdrawn.
 */
final class JobTable {
  static final int UNNAMED_HISTORY = 1000;
  static final int NAMED_HISTORY = 10_000;

  /** Keyed by number, so that a job without a name needs no string and no hash. */
  final Map<Integer, LiveJob> all = new LinkedHashMap<>();

  private final Map<String, LiveJob> byName = new HashMap<>();
  private final History unnamed = new History(UNNAMED_HISTORY);
  private final History named = new History(NAMED_HISTORY);

  /** Returns the latest job with this id, which may be {@code #} and a job's number. */
  @Nullable LiveJob find(String id) {
    LiveJob numbered = id.startsWith("#") ? all.get((int) Amounts.parse(id.substring(1))) : null;
    return numbered != null && numbered.id().equals(id) ? numbered : byName.get(id);
  }

  /** Adds a job. Asking again for the same URL may reuse an id; nothing else may while it lives. */
  void add(LiveJob job) {
    all.put(job.number, job);
    String name = job.spec.id;
    if (name != null) {
      LiveJob holder = byName.get(name);
      String url = job.url();
      if (holder != null
          && !holder.state().isFinal()
          && (url == null || !url.equals(holder.url()))) {
        throw UsherException.invalid("id", name, "one that no unfinished job has");
      }
      byName.put(name, job);
    }
  }

  /** Gives the id of a job that failed back to another caller that used it for the same URL. */
  void inheritId(LiveJob heir, LiveJob failed) {
    if (byName.get(heir.id()) == failed) {
      byName.put(heir.id(), heir);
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
      all.remove(oldest.number);
      if (byName.get(oldest.spec.id) == oldest) {
        byName.remove(oldest.spec.id);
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

package dev.usher.core.job;

import dev.usher.core.text.Amounts;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The jobs by id, and a bounded history. Named jobs are remembered for longer, since a later job
 * may come {@code after} them, and so are loads whose consent may be withdrawn. The latest run of
 * each script or style is remembered as long as the page lives.
 */
final class JobTable {
  static final int UNNAMED_HISTORY = 1000;
  static final int NAMED_HISTORY = 10_000;

  /** Keyed by number, so that a job without a name needs no string and no hash. */
  private final Map<Integer, LiveJob> all = new HashMap<>();

  /** The tasks that are not in {@link #all} yet, be they finished or not, in no order. */
  private final List<PlainTask> plain = new ArrayList<>();

  private final Map<String, LiveJob> byName = new HashMap<>();
  private final History unnamed = new History(UNNAMED_HISTORY);
  private final History named = new History(NAMED_HISTORY);
  private final History gated = new History(NAMED_HISTORY);
  private final Map<String, LiveJob> latestRuns = new HashMap<>();

  /** What the history holds. */
  interface Entry {
    /** Returns the job, if there is a whole one. */
    @Nullable LiveJob job();
  }

  /** Returns the jobs that are whole, oldest first. */
  List<LiveJob> wholeJobs() {
    List<LiveJob> jobs = new ArrayList<>(all.values());
    jobs.sort((first, second) -> first.number - second.number);
    return jobs;
  }

  /** Makes every task whole, since somebody is about to look. */
  void makeWhole() {
    List.copyOf(plain).forEach(PlainTask::makeWhole);
  }

  void add(PlainTask task) {
    task.index = plain.size();
    plain.add(task);
  }

  void replace(PlainTask task, LiveJob job) {
    drop(task);
    all.put(job.number, job);
  }

  /** Returns the latest job with this id, which may be {@code #} and a job's number. */
  @Nullable LiveJob find(String id) {
    LiveJob numbered = null;
    if (id.startsWith("#")) {
      makeWhole();
      numbered = all.get((int) Amounts.parse(id.substring(1)));
    }
    return numbered != null && numbered.id().equals(id) ? numbered : byName.get(id);
  }

  /** Adds a job. Asking again for the same URL may reuse an id; nothing else may while it lives. */
  void add(LiveJob job) {
    all.put(job.number, job);
    String name = job.spec.id;
    if (name != null) {
      LiveJob holder = byName.get(name);
      String source = job.spec.source();
      if (holder != null && !holder.state().isFinal()) {
        if (source == null || !source.equals(holder.spec.source())) {
          throw UsherException.invalid("id", name, "one that no unfinished job has");
        }
        job.namesake = holder;
      }
      byName.put(name, job);
    }
  }

  void retire(PlainTask task) {
    forget(unnamed.add(task));
  }

  void retire(LiveJob job) {
    JobSpec spec = job.spec;
    LiveJob leaving = job;
    if (job.state() != JobState.DONE) {
      passOnId(job);
    } else {
      job.namesake = null;
      boolean ranByUrl = spec.url != null && job.record().attempts > 0;
      if (job.executes && (ranByUrl || !spec.consent.isEmpty())) {
        String source = spec.url == null ? spec.content : spec.url;
        leaving = latestRuns.put(spec.type + source + String.join(" ", spec.consent), job);
      }
    }
    if (leaving != null) {
      remember(leaving);
    }
  }

  /** Gives the id of a job that failed back to another caller that used it for the same URL. */
  private void passOnId(LiveJob failed) {
    if (byName.get(failed.id()) == failed) {
      LiveJob heir = failed.namesake;
      while (heir != null && heir.error() != null) {
        heir = heir.namesake;
      }
      failed.namesake = null;
      if (heir != null) {
        byName.put(failed.id(), heir);
      }
    }
  }

  private void remember(LiveJob job) {
    JobSpec spec = job.spec;
    History history = spec.id == null && spec.consent.isEmpty() ? unnamed : named;
    boolean isGatedLoad = spec.url != null && !spec.consent.isEmpty() && !job.executes;
    forget((isGatedLoad ? gated : history).add(job));
  }

  private void forget(@Nullable Entry oldest) {
    LiveJob job = oldest == null ? null : oldest.job();
    if (job != null) {
      all.remove(job.number);
      byName.remove(job.spec.id, job);
    } else if (oldest != null) {
      drop((PlainTask) oldest);
    }
  }

  /** The last task takes the place of {@code task}, so that no other has to move. */
  private void drop(PlainTask task) {
    PlainTask last = plain.remove(plain.size() - 1);
    if (last != task) {
      last.index = task.index;
      plain.set(task.index, last);
    }
  }

  /** A ring, because shifting a long array moves all of it. */
  private static final class History {
    private final @Nullable Entry[] jobs;
    private int next;

    History(int length) {
      jobs = new Entry[length];
    }

    /** Returns the job that {@code job} pushes out, if any. */
    @Nullable Entry add(Entry job) {
      Entry oldest = jobs[next];
      jobs[next] = job;
      next = (next + 1) % jobs.length;
      return oldest;
    }
  }
}

package dev.usher.core.job;

import dev.usher.core.lane.Ticket;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.JobState;
import dev.usher.spi.Loader;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One resource or task on its way through the phases, for all the jobs that share it. */
final class Work {
  final String owner;

  /** {@code WAITING} while nobody has started it, else as far as the furthest job has come. */
  JobState phase = JobState.WAITING;

  /** The URL being tried, which may be a mirror. */
  @Nullable String url;

  /** The answer of the last phase. */
  @Nullable Object value;

  private final Engine engine;
  private final @Nullable Loader loader;
  private final @Nullable String key;
  private final List<LiveJob> jobs = new ArrayList<>();
  private @Nullable Attempt attempt;
  private @Nullable Attempt execution;
  private boolean provedGood;

  /** Creates work that is shared under {@code key}, if any. A task has no loader. */
  Work(Engine engine, String owner, @Nullable Loader loader, @Nullable String key) {
    this.engine = engine;
    this.owner = owner;
    this.loader = loader;
    this.key = key;
  }

  void join(LiveJob job) {
    jobs.add(job);
  }

  void leave(LiveJob job) {
    jobs.remove(job);
    provedGood = provedGood || job.state() == JobState.DONE;
    UsherException error = job.error();
    if (error != null) {
      jobs.forEach(other -> engine.table.inheritId(other, job));
    }
    // A blocker's empty answer looks like a script that ran. Asking again must try again.
    boolean hollow = !provedGood && error != null && error.code() == ErrorCode.NOT_READY;
    if (phase == JobState.DONE ? hollow : jobs.isEmpty()) {
      unshare();
    }
    dropIfUnwanted();
  }

  /** Runs the first phase, in the slot that {@code job} was given. */
  void start(LiveJob job, @Nullable String url, Ticket slot) {
    this.url = url;
    if (loader == null) {
      run(job, JobState.APPLYING, slot, Known.present(job.spec.task));
    } else {
      run(job, JobState.FETCHING, slot, loader::fetch);
    }
  }

  void apply(LiveJob job) {
    run(job, JobState.APPLYING, null, Known.present(loader)::apply);
  }

  void progress(double loaded, double total) {
    jobs.forEach(job -> job.progress(loaded, total));
  }

  void succeed(Attempt answered, @Nullable Object value) {
    // What has executed has executed, even if it was called off a moment too late.
    boolean executed = answered == execution;
    if (answered != attempt && !executed) {
      return;
    }
    Attempt ended = attempt;
    this.value = value;
    if (phase == JobState.FETCHING && !executed) {
      phase = JobState.FETCHED;
      for (LiveJob job : jobs) {
        if (job.state() == JobState.FETCHING) {
          job.moveTo(JobState.FETCHED);
        }
      }
    } else {
      phase = JobState.DONE;
      attempt = null;
      execution = null;
      if (!executed) {
        unshare();
      } else if (key != null && !engine.shared.containsKey(key)) {
        engine.shared.put(key, this);
      }
      if (answered.isCancelled()) {
        answered.job.reportIfWithdrawn();
      }
    }
    close(ended);
    stepJobs();
  }

  /** Fails the work if {@code failed} is its latest attempt, and returns whether it was. */
  boolean fail(Attempt failed, UsherException error) {
    if (failed != attempt) {
      return false;
    }
    phase = JobState.WAITING;
    attempt = null;
    value = null;
    List.copyOf(jobs).forEach(job -> job.attemptFailed(error));
    failed.close();
    return true;
  }

  /** Calls off the phase in progress if no job is in it any more. */
  void dropIfUnwanted() {
    if (phase == JobState.DONE || phase == JobState.WAITING) {
      return;
    }
    boolean fetchedForSome = false;
    for (LiveJob job : jobs) {
      if (job.state() == phase) {
        return;
      }
      fetchedForSome = fetchedForSome || job.state() == JobState.FETCHED;
    }
    Attempt unwanted = attempt;
    attempt = null;
    phase = fetchedForSome ? JobState.FETCHED : JobState.WAITING;
    value = fetchedForSome ? value : null;
    close(unwanted);
  }

  private void run(LiveJob job, JobState next, @Nullable Ticket slot, Task body) {
    Attempt started = new Attempt(engine, this, job, slot);
    attempt = started;
    phase = next;
    if (next == JobState.APPLYING && job.executes) {
      execution = started;
    }
    job.moveTo(next);
    if (jobs.size() > 1) {
      stepJobs();
    }
    started.run(body);
  }

  private void stepJobs() {
    List.copyOf(jobs).forEach(LiveJob::step);
  }

  private void unshare() {
    if (key != null && engine.shared.get(key) == this) {
      engine.shared.remove(key);
    }
  }

  private static void close(@Nullable Attempt attempt) {
    if (attempt != null) {
      attempt.close();
    }
  }
}

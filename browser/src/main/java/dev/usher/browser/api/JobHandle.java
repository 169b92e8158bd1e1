package dev.usher.browser.api;

import dev.usher.browser.platform.js.WeakCache;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.Host;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;

/** A live view of a job, with its figures and its priority. A job always has the same one. */
public final class JobHandle implements Job {
  private static final WeakCache<LiveJob, JobHandle> HANDLES = new WeakCache<>();

  private final LiveJob job;

  private JobHandle(LiveJob job) {
    this.job = job;
  }

  /** Returns the handle of a job that an {@link Usher} gave out, as in {@link Event#job}. */
  public static JobHandle of(Job job) {
    if (job instanceof JobHandle handle) {
      return handle;
    }
    if (job instanceof LiveJob live) {
      return HANDLES.obtain(live, JobHandle::new);
    }
    throw new UsherException(ErrorCode.INVALID, "Invalid job: expected one from an Usher");
  }

  @Override
  public String id() {
    return job.id();
  }

  @Override
  public @Nullable String url() {
    return job.url();
  }

  @Override
  public String type() {
    return job.type();
  }

  @Override
  public JobState state() {
    return job.state();
  }

  @Override
  public @Nullable UsherException error() {
    return job.error();
  }

  @Override
  public String explain() {
    return job.explain();
  }

  @Override
  public void cancel() {
    job.cancel();
  }

  /** Returns the name of its lane. */
  public String lane() {
    return job.spec().lane;
  }

  /** Returns its trigger in words. */
  public String when() {
    return job.when();
  }

  /** Returns the ids of the jobs that must be done first. */
  public List<String> after() {
    return List.copyOf(job.spec().after);
  }

  /** Returns the purposes that must be granted. */
  public List<String> consent() {
    return List.copyOf(job.spec().consent);
  }

  /** Returns whether it only warms the cache. */
  public boolean isPrefetch() {
    return job.spec().prefetch;
  }

  /** Returns how many slots it has been given; none if another job did the work. */
  public int attempts() {
    return job.record().attempts();
  }

  /** Returns how long it has spent queued in its lane. */
  public double waited() {
    return job.record().waited(Performance.now());
  }

  /** Returns the bytes received so far. */
  public double loaded() {
    return job.record().loaded();
  }

  /** Returns the bytes expected; 0 if unknown. */
  public double total() {
    return job.record().total();
  }

  /** Returns when it last entered {@code state}, by {@link Host#now}; negative if it never has. */
  public double enteredAt(JobState state) {
    return job.record().enteredAt(Values.required("state", state));
  }

  /** Returns its priority. */
  public Priority priority() {
    return Priority.of(job.priority());
  }

  /** Changes its priority. If it is queued, it goes to the back of that level. */
  public void setPriority(Priority priority) {
    job.reprioritize(Values.required("priority", priority).level(), false);
  }

  /** Puts it first among the queued jobs of its priority. */
  public void moveToFront() {
    job.reprioritize(job.priority(), true);
  }
}

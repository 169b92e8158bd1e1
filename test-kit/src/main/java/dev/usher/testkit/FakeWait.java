package dev.usher.testkit;

import dev.usher.spi.Cancellable;
import dev.usher.spi.Host;
import dev.usher.spi.Job;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One arming of a trigger. As in the engine, the first answer counts and cancels the wait. */
public final class FakeWait extends Cancellable implements Wait {
  /** How a wait was answered. */
  public enum Answer {
    /** Not at all. */
    NONE,
    /** By {@link Wait#fire}. */
    FIRED,
    /** By {@link Wait#fireUrgently}. */
    URGENT,
    /** By {@link Wait#timeOut}. */
    TIMED_OUT,
    /** By {@link Wait#fail}. */
    FAILED
  }

  private final List<Job> jobs;
  private Answer answer = Answer.NONE;
  private @Nullable UsherException error;

  /** Creates a wait with these jobs behind it. */
  public FakeWait(Host host, Job... jobs) {
    super(host);
    this.jobs = List.of(jobs);
  }

  /** Returns the answer that counted. */
  public Answer answer() {
    return answer;
  }

  /** Returns the error that it failed with. */
  public @Nullable UsherException error() {
    return error;
  }

  @Override
  public void fire() {
    end(Answer.FIRED, null);
  }

  @Override
  public void fireUrgently() {
    end(Answer.URGENT, null);
  }

  @Override
  public void timeOut() {
    end(Answer.TIMED_OUT, null);
  }

  @Override
  public void fail(UsherException error) {
    end(Answer.FAILED, Objects.requireNonNull(error, "error"));
  }

  @Override
  public List<Job> jobs() {
    return jobs.stream().filter(job -> !job.state().isFinal()).toList();
  }

  private void end(Answer answer, @Nullable UsherException error) {
    if (!isCancelled()) {
      this.answer = answer;
      this.error = error;
      cancel();
    }
  }
}

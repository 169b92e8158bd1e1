package dev.usher.testkit;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A job that moves when the test says so, from {@link FakeRegistry#addJob}. */
public final class FakeJob implements Job {
  private final String id;
  private final String type;
  private final @Nullable String url;
  private final Consumer<FakeJob> onMove;
  private JobState state = JobState.WAITING;
  private @Nullable UsherException error;

  FakeJob(String id, String type, @Nullable String url, Consumer<FakeJob> onMove) {
    this.id = id;
    this.type = type;
    this.url = url;
    this.onMove = onMove;
  }

  /**
   * Enters a state, and tells the listeners.
   *
   * @throws IllegalStateException if it has ended
   */
  public void moveTo(JobState next) {
    if (state.isFinal()) {
      throw new IllegalStateException(explain());
    }
    state = next;
    onMove.accept(this);
  }

  /** Ends it with an error, unless it has ended. */
  public void fail(UsherException failure) {
    if (!state.isFinal()) {
      error = failure.of(this);
      moveTo(failure.code() == ErrorCode.CANCELLED ? JobState.CANCELLED : JobState.FAILED);
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public @Nullable String url() {
    return url;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public JobState state() {
    return state;
  }

  @Override
  public @Nullable UsherException error() {
    return error;
  }

  @Override
  public String explain() {
    return "\"" + id + "\" is " + state.label() + ".";
  }

  @Override
  public void cancel() {
    fail(new UsherException(ErrorCode.CANCELLED, "Cancelled"));
  }
}

package dev.usher.browser.bridge;

import dev.usher.browser.platform.js.Failures;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A job of usher.js. It always has the same one of these, so a plugin can use it as a key. */
final class RemoteJob implements Job {
  private static final WeakCache<JSObject, Job> JOBS = new WeakCache<>();

  private final JSObject job;

  private RemoteJob(JSObject job) {
    this.job = job;
  }

  static Job of(JSObject job) {
    return JOBS.obtain(job, RemoteJob::new);
  }

  static List<Job> all(JSObject array) {
    List<Job> jobs = new ArrayList<>();
    Js.items(array).forEach(job -> jobs.add(of(job)));
    return jobs;
  }

  static @Nullable JobState stateOf(@Nullable String label) {
    for (JobState state : JobState.values()) {
      if (state.label().equals(label)) {
        return state;
      }
    }
    return null;
  }

  @Override
  public String id() {
    return Js.text(Js.get(job, "id"));
  }

  @Override
  public @Nullable String url() {
    return Js.text(job, "url");
  }

  @Override
  public String type() {
    return Js.text(Js.get(job, "type"));
  }

  @Override
  public JobState state() {
    return Objects.requireNonNull(stateOf(Js.text(job, "state")));
  }

  @Override
  public @Nullable UsherException error() {
    JSObject error = Js.get(job, "error");
    return error == null ? null : Failures.read(error).of(this);
  }

  @Override
  public String explain() {
    return Js.text(Crossing.call(job, "explain", null, null));
  }

  @Override
  public void cancel() {
    Crossing.call(job, "cancel", null, null);
  }
}

package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.WeakCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.JSObject;

/** The failed attempts that were tried again, of which a job itself keeps only the number. */
final class Retries {
  private static final int MAX_PER_JOB = 10;

  /** A failed attempt: when it began, and what went wrong. */
  record Failure(double start, String error) {}

  private final WeakCache<JobHandle, List<Failure>> failures = new WeakCache<>();
  private final JSObject unsubscribe;

  Retries(UsherHandle usher) {
    unsubscribe = usher.on("retry", Functions.handler(this::onRetry));
  }

  /** Returns a job's first failures since the inspector was opened. */
  List<Failure> of(JobHandle job) {
    return Objects.requireNonNullElse(failures.get(job), List.of());
  }

  void stop() {
    Functions.call(unsubscribe, null);
  }

  private void onRetry(JSObject event) {
    JobHandle job = (JobHandle) Objects.requireNonNull(Js.get(event, "job"));
    List<Failure> known = failures.obtain(job, unused -> new ArrayList<>());
    if (known.size() < MAX_PER_JOB) {
      String phase = job.getType().equals("task") ? "applying" : "fetching";
      double start = Js.number(Js.get(job.getTimings(), phase));
      known.add(new Failure(start, Jobs.describe(Objects.requireNonNull(Js.get(event, "error")))));
    }
  }
}

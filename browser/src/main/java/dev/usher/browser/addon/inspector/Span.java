package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.js.Js;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;

/** A stretch of a job's life. The last one of an unfinished job ends now. */
record Span(String kind, double start, double end) {
  /** From the start of the first attempt until the job was queued for its latest. */
  static final String RETRIED = "retried";

  static final List<String> KINDS =
      List.of("waiting", "queued", "fetching", "fetched", "applying", RETRIED);

  /** Returns a job's spans in order. */
  static List<Span> of(JobHandle job, Measurements measurements, Retries retries) {
    JSObject timings = job.getTimings();
    String state = job.getState();
    List<Span> entries = new ArrayList<>();
    for (String kind : Js.keys(timings)) {
      double time = Js.number(Js.get(timings, kind));
      entries.add(new Span(kind, time, time));
    }
    if (Js.get(timings, "waiting") == null) {
      // A job that was refused for its id has never waited, and still needs a place on the scale.
      entries.add(0, new Span("waiting", entries.get(0).start(), entries.get(0).start()));
    }
    if (job.getAttempts() > (state.equals("queued") ? 0 : 1)) {
      double queued = Js.number(Js.get(timings, "queued"));
      double first = Math.max(entries.get(0).start(), firstAttempt(job, measurements, retries));
      // A job knows only when it last entered each state, so older entries are from a failed try.
      entries.removeIf(entry -> entry.start() < queued && !entry.kind().equals("waiting"));
      if (first < queued) {
        entries.add(1, new Span(RETRIED, first, first));
      }
    }
    // The clock is coarse: among equal times, the present state is the last.
    entries.sort(
        (one, other) ->
            one.start() == other.start()
                ? rank(one, state) - rank(other, state)
                : Double.compare(one.start(), other.start()));
    List<Span> spans = new ArrayList<>();
    for (int at = 0; at < entries.size(); at++) {
      Span entry = entries.get(at);
      if (!Jobs.isFinal(entry.kind())) {
        double end = at + 1 < entries.size() ? entries.get(at + 1).start() : Worker.now();
        spans.add(new Span(entry.kind(), entry.start(), end));
      }
    }
    return spans;
  }

  private static int rank(Span entry, String state) {
    return entry.kind().equals(state) ? 1 : 0;
  }

  private static double firstAttempt(JobHandle job, Measurements measurements, Retries retries) {
    Resource resource = measurements.of(job);
    if (resource != null) {
      return resource.firstStart;
    }
    return retries.of(job).isEmpty() ? 0 : retries.of(job).get(0).start();
  }
}

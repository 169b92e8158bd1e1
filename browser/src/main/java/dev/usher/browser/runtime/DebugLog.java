package dev.usher.browser.runtime;

import dev.usher.browser.platform.js.EventTypes;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.spi.Event;
import dev.usher.spi.Job;
import java.util.Objects;
import org.teavm.jso.JSBody;

/** Logs each state, and leaves the time spent in it as a User Timing measure. */
final class DebugLog {
  private final WeakCache<Job, Event> previous = new WeakCache<>();

  void on(Event event) {
    Job job = event.job();
    if (job == null || event.kind() != Event.Kind.STATE) {
      return;
    }
    String name = "usher " + job.id() + " ";
    log(
        name + EventTypes.of(event) + ": " + job.explain(),
        Objects.requireNonNullElse(job.url(), ""));
    Event before = previous.get(job);
    previous.put(job, event);
    if (before != null) {
      measure(name + EventTypes.of(before), before.time(), event.time());
    }
  }

  @JSBody(
      params = {"line", "url"},
      script = "console.info('%s', line, url);")
  private static native void log(String line, String url);

  @JSBody(
      params = {"name", "start", "end"},
      script = "performance.measure && performance.measure(name, {start: start, end: end});")
  private static native void measure(String name, double start, double end);
}

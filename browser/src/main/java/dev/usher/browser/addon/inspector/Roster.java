package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.teavm.jso.JSObject;

/**
 * The page's jobs. {@code usher.jobs()} answers in one task however many there are, whereas events
 * arrive in short ones, so it is asked only at the start and to learn what has been forgotten.
 */
final class Roster {
  private static final int LEAST_ENDINGS_BETWEEN_READINGS = 1000;

  private final UsherHandle usher;
  private final JSObject unsubscribe;
  private final Set<JSObject> jobs = new LinkedHashSet<>();
  private int endings;

  Roster(UsherHandle usher) {
    this.usher = usher;
    unsubscribe = usher.on("*", Functions.handler(this::onEvent));
    read();
  }

  /** Returns them oldest first. */
  List<JSObject> jobs() {
    return List.copyOf(jobs);
  }

  void stop() {
    Functions.call(unsubscribe, null);
  }

  private void onEvent(JSObject event) {
    JSObject job = Js.get(event, "job");
    if (job == null) {
      return;
    }
    jobs.add(job);
    if (Jobs.isFinal(Js.text(Js.get(event, "type")))
        && ++endings > Math.max(LEAST_ENDINGS_BETWEEN_READINGS, jobs.size() / 2)) {
      read();
    }
  }

  private void read() {
    endings = 0;
    jobs.clear();
    jobs.addAll(Js.items(usher.jobs()));
  }
}

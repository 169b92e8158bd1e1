package dev.usher.browser.bridge;

import dev.usher.browser.platform.js.EventTypes;
import dev.usher.browser.platform.js.Failures;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.Event;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.Listener;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Reads the events of usher.js. */
final class RemoteEvents {
  private RemoteEvents() {}

  /** Passes an event on, unless it is of a kind that a later usher.js has added. */
  static void deliver(JSObject event, Listener listener) {
    String type = Js.text(event, "type");
    JobState entered = RemoteJob.stateOf(type);
    Event.Kind kind = entered == null ? kindOf(type) : Event.Kind.STATE;
    if (kind == null) {
      return;
    }
    JSObject view = Js.get(event, "job");
    Job job = view == null ? null : RemoteJob.of(view);
    JSObject error = Js.get(event, "error");
    listener.on(
        new Event(
            kind,
            Js.number(Js.get(event, "time")),
            job,
            entered != null || job == null ? entered : job.state(),
            error == null || job == null ? null : Failures.read(error).of(job)));
  }

  private static Event.@Nullable Kind kindOf(@Nullable String type) {
    for (Event.Kind kind : Event.Kind.values()) {
      if (EventTypes.of(kind).equals(type)) {
        return kind;
      }
    }
    return null;
  }
}

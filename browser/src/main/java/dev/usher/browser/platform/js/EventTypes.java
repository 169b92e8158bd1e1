package dev.usher.browser.platform.js;

import dev.usher.spi.Event;
import dev.usher.spi.JobState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The names of Usher's events in JavaScript. */
public final class EventTypes {
  private EventTypes() {}

  /** Returns the name of a state for a change of state, and else that of the event's kind. */
  public static String of(Event event) {
    JobState state = event.state();
    return event.kind() == Event.Kind.STATE && state != null ? state.label() : of(event.kind());
  }

  /** Returns the name of a kind. */
  public static String of(Event.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Returns every name. */
  public static List<String> all() {
    List<String> names = new ArrayList<>();
    for (JobState state : JobState.values()) {
      names.add(state.label());
    }
    for (Event.Kind kind : Event.Kind.values()) {
      if (kind != Event.Kind.STATE) {
        names.add(of(kind));
      }
    }
    return names;
  }
}

package dev.usher.core.job;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jobs that apply in the order they were added, whatever becomes of the earlier ones. */
public final class Order {
  final Set<LiveJob> jobs = new LinkedHashSet<>();

  /** Returns the first earlier job that {@code job} must let go first. */
  @Nullable LiveJob blocking(LiveJob job) {
    for (LiveJob earlier : jobs) {
      if (earlier == job) {
        break;
      }
      if (earlier.holdsPlace()) {
        return earlier;
      }
    }
    return null;
  }
}

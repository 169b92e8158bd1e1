package dev.usher.browser.api;

import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A job's place in its lane. Level 0 is the highest. */
public final class Priority {
  /** Level 0. Such a job does not wait for the visitor to be calm. */
  public static final Priority HIGHEST = new Priority(0);

  /** Level 1. */
  public static final Priority HIGH = new Priority(1);

  /** Level 2, the default. */
  public static final Priority NORMAL = new Priority(2);

  /** Level 3. */
  public static final Priority LOW = new Priority(3);

  /** Level 4. */
  public static final Priority LOWEST = new Priority(4);

  private static final Map<Integer, Priority> LEVELS = new HashMap<>();

  private final int level;

  private Priority(int level) {
    this.level = level;
  }

  /** Returns the priority of a level, which may be below {@link #LOWEST}: one object for each. */
  public static Priority of(int level) {
    if (level < 0) {
      throw UsherException.invalid("priority", "" + level, "a whole number from 0 up");
    }
    List<Priority> named = List.of(HIGHEST, HIGH, NORMAL, LOW, LOWEST);
    return level < named.size() ? named.get(level) : LEVELS.computeIfAbsent(level, Priority::new);
  }

  /** Returns the level. */
  public int level() {
    return level;
  }
}

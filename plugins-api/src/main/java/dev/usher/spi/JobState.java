package dev.usher.spi;

import java.util.Locale;

/** The road that every job takes, in order. It can fail or be cancelled anywhere on it. */
public enum JobState {
  /** Held by its trigger, its consent or a dependency. */
  WAITING,
  /** In its lane, waiting for a slot or for a retry. */
  QUEUED,
  /** Using the network. */
  FETCHING,
  /** Downloaded, and held by its trigger, its order, a dependency or the visitor's input. */
  FETCHED,
  /** Using the main thread. A task goes here straight from its lane. */
  APPLYING,
  /** Ended well. */
  DONE,
  /** Ended with an error. */
  FAILED,
  /** Ended at its caller's wish. */
  CANCELLED;

  /** Returns the state as JavaScript and {@code data-usher-state} spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether the job has ended. */
  public boolean isFinal() {
    return !isBefore(DONE);
  }

  /** Returns whether this state comes earlier on the road than {@code other}. */
  public boolean isBefore(JobState other) {
    return ordinal() < other.ordinal();
  }
}

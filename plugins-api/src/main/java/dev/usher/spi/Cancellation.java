package dev.usher.spi;

/** Tells work in progress that it is no longer wanted. */
public interface Cancellation {
  /** Returns whether the work should stop. */
  boolean isCancelled();

  /** Runs {@code action} once when the work should stop, or now if that time has passed. */
  void onCancel(Runnable action);
}

package dev.usher.spi;

/** The world outside the engine: time, chance, the visitor and the console. */
public interface Host {
  /** Returns the time on a clock that never goes back. */
  double now();

  /** Returns a number from 0 up to, but not including, 1. */
  double random();

  /** Runs {@code action} after about {@code delay}, and returns the action that calls it off. */
  Runnable schedule(double delay, Runnable action);

  /** Runs {@code action} once the running code has returned, before the page does anything else. */
  void soon(Runnable action);

  /** Runs {@code action} in a task of its own, after the page could paint and handle input. */
  void afterYield(Runnable action);

  /** Runs {@code action} once the page is no longer being prerendered; normally that is now. */
  void whenActive(Runnable action);

  /** Returns when the visitor last typed, tapped or scrolled; negative infinity if never. */
  double lastInput();

  /** Logs an error that no caller is there to hear. */
  void report(UsherException error);
}

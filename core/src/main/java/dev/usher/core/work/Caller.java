package dev.usher.core.work;

import dev.usher.spi.UsherException;
import org.jspecify.annotations.Nullable;

/** A job, as the work that it shares sees it. */
public interface Caller {
  /** Returns the job's id. */
  String id();

  /** Returns the URL that it would try next, which may be a mirror. */
  @Nullable String nextUrl();

  /** Hears that the work has moved on. */
  void step();

  /** Hears of bytes that have arrived. */
  void onProgress(double loaded, double total);

  /** Hears that its attempt failed, or took longer than it allows. */
  void onFailure(UsherException failure);

  /** Hears that the execution which it began took place although it was called off. */
  void onLateExecution();
}

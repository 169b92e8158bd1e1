package dev.usher.spi;

import org.jspecify.annotations.Nullable;

/** A live view of one caller's load or task. */
public interface Job {
  /** Returns the caller's name for the job, or {@code #} and a number. */
  String id();

  /** Returns the absolute URL; null for inline content and tasks. */
  @Nullable String url();

  /** Returns the type of its loader, or {@code task}. */
  String type();

  /** Returns where it is on its road. */
  JobState state();

  /** Returns why it failed or was cancelled. */
  @Nullable UsherException error();

  /** Returns one sentence on what it is waiting for, or on how it ended. */
  String explain();

  /** Ends it with code {@link ErrorCode#CANCELLED}, unless it has ended. */
  void cancel();
}

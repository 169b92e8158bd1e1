package dev.usher.core.job;

import org.jspecify.annotations.Nullable;

/** Tells the null checker what follows from the state of a job. It costs nothing in a bundle. */
public final class Known {
  private Known() {}

  /** Returns {@code value}, which the caller knows not to be null. */
  @SuppressWarnings("NullAway")
  public static <T> T present(@Nullable T value) {

    return value;
  }
}

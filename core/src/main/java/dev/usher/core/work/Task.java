package dev.usher.core.work;

import dev.usher.spi.Request;

/** Work that a job does itself, with no loader. It answers its request as a loader would. */
@FunctionalInterface
public interface Task {
  /** Starts the work. */
  void run(Request request);
}

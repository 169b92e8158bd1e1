package dev.usher.spi;

import java.util.List;

/**
 * One arming of a trigger. The first answer counts. A wait is cancelled as soon as it is over for
 * any reason, its own answer included, so {@link #onCancel} is the one place to remove listeners
 * and timers.
 */
public interface Wait extends Cancellation {
  /** Answers that the moment has come. */
  void fire();

  /** Answers that the visitor is waiting for the result, so input must not hold it back. */
  void fireUrgently();

  /** Answers that the trigger's deadline passed. The jobs start, and {@code didTimeout} is set. */
  void timeOut();

  /** Answers that the moment cannot come. The jobs fail. */
  void fail(UsherException error);

  /** Returns the unfinished jobs behind this wait. It may be called after the answer. */
  List<Job> jobs();

  /**
   * Says that the visitor is waiting for the jobs behind this wait, and so for those that come
   * {@code after} them: input no longer holds any of them back. It may be called after the answer.
   *
   * @return those of them that are on their way, and not waiting for consent or another trigger
   */
  default List<Job> hurry() {
    return jobs();
  }

  /** Returns the clock and timers. */
  Host host();
}

package dev.usher.core.trigger;

import dev.usher.spi.Trigger;
import dev.usher.spi.Wait;
import java.util.List;

/**
 * The combinators. The first part to fail fails the whole. Otherwise the answer is that of the part
 * that decided, except that a deadline passed on the way is still reported.
 */
public final class Triggers {
  private Triggers() {}

  /** Fires after {@code delay} milliseconds. */
  public static Trigger after(double delay) {
    return wait -> wait.onCancel(wait.host().schedule(delay, wait::fire));
  }

  /** Fires with the first of {@code parts}, and cancels the others. */
  public static Trigger any(List<Trigger> parts) {
    return wait -> parts.forEach(part -> ArmedWait.within(wait, part, first -> first.passTo(wait)));
  }

  /** Arms all of {@code parts} together, and fires when each has. There must be at least one. */
  public static Trigger all(List<Trigger> parts) {
    return wait -> {
      Tally tally = new Tally(wait, parts.size());
      parts.forEach(part -> ArmedWait.within(wait, part, tally::add));
    };
  }

  /** Arms each of {@code parts} when the one before has fired. There must be at least one. */
  public static Trigger series(List<Trigger> parts) {
    return wait -> armNext(parts, new Tally(wait, parts.size()));
  }

  private static void armNext(List<Trigger> parts, Tally tally) {
    ArmedWait.within(
        tally.whole,
        parts.get(parts.size() - tally.missing),
        part -> {
          tally.add(part);
          if (tally.missing > 0) {
            armNext(parts, tally);
          }
        });
  }

  private static final class Tally {
    private final Wait whole;
    private int missing;
    private boolean timedOut;

    Tally(Wait whole, int parts) {
      this.whole = whole;
      this.missing = parts;
    }

    void add(ArmedWait part) {
      missing--;
      if (part.error() == null && missing > 0) {
        timedOut = timedOut || part.didTimeout();
      } else if (part.error() == null && timedOut && !part.isUrgent()) {
        whole.timeOut();
      } else {
        part.passTo(whole);
      }
    }
  }
}

package dev.usher.core.trigger;

import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.Job;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The waiting side of a {@link Wait}. */
public final class ArmedWait extends Cancellable implements Wait {
  private final Subject subject;
  private final Consumer<ArmedWait> onAnswer;
  private boolean urgent;
  private boolean timedOut;
  private @Nullable UsherException error;

  /** What stands behind a wait. */
  public interface Subject {
    /** See {@link Wait#jobs}. */
    List<Job> jobs();

    /** See {@link Wait#hurry}. */
    default List<Job> hurry() {
      return jobs();
    }
  }

  /** Creates a wait that calls {@code onAnswer} at most once, after the trigger has cleaned up. */
  public ArmedWait(Host host, Subject subject, Consumer<ArmedWait> onAnswer) {
    super(host);
    this.subject = subject;
    this.onAnswer = onAnswer;
  }

  /** Arms {@code trigger} as a part of {@code parent}, which cancels it. */
  public static void within(Wait parent, Trigger trigger, Consumer<ArmedWait> onAnswer) {
    Subject shared =
        new Subject() {
          @Override
          public List<Job> jobs() {
            return parent.jobs();
          }

          @Override
          public List<Job> hurry() {
            return parent.hurry();
          }
        };
    ArmedWait part = new ArmedWait(parent.host(), shared, onAnswer);
    parent.onCancel(part::cancel);
    part.start(trigger);
  }

  /** Arms {@code trigger}. The answer may come before this returns. */
  public void start(Trigger trigger) {
    try {
      if (!isCancelled()) {
        trigger.arm(this);
      }
    } catch (RuntimeException thrown) {
      fail(
          thrown instanceof UsherException known
              ? known
              : new UsherException(ErrorCode.PLUGIN, "" + thrown.getMessage(), thrown));
    }
  }

  /** Gives {@code other} the answer that this wait was given. */
  public void passTo(Wait other) {
    if (error != null) {
      other.fail(error);
    } else if (timedOut) {
      other.timeOut();
    } else if (urgent) {
      other.fireUrgently();
    } else {
      other.fire();
    }
  }

  /** Returns whether the visitor is waiting for what this releases. */
  public boolean isUrgent() {
    return urgent;
  }

  /** Returns whether a deadline ended the wait. */
  public boolean didTimeout() {
    return timedOut;
  }

  /** Returns the error that the trigger answered with. */
  public @Nullable UsherException error() {
    return error;
  }

  @Override
  public void fire() {
    answer(false, false, null);
  }

  @Override
  public void fireUrgently() {
    answer(true, false, null);
  }

  @Override
  public void timeOut() {
    answer(false, true, null);
  }

  @Override
  public void fail(UsherException error) {
    answer(false, false, error);
  }

  @Override
  public List<Job> jobs() {
    return subject.jobs();
  }

  @Override
  public List<Job> hurry() {
    return subject.hurry();
  }

  private void answer(boolean urgent, boolean timedOut, @Nullable UsherException error) {
    if (!isCancelled()) {
      this.urgent = urgent;
      this.timedOut = timedOut;
      this.error = error;
      cancel();
      onAnswer.accept(this);
    }
  }
}

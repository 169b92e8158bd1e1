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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The waiting side of a {@link Wait}. */
public final class Arming extends Cancellable implements Wait {
  private final Supplier<List<Job>> jobs;
  private final Consumer<Arming> onAnswer;
  private boolean urgent;
  private boolean timedOut;
  private @Nullable UsherException error;

  /** Creates a wait that calls {@code onAnswer} at most once, after the trigger has cleaned up. */
  public Arming(Host host, Supplier<List<Job>> jobs, Consumer<Arming> onAnswer) {
    super(host);
    this.jobs = jobs;
    this.onAnswer = onAnswer;
  }

  /** Arms {@code trigger} as a part of {@code parent}, which cancels it. */
  public static void within(Wait parent, Trigger trigger, Consumer<Arming> onAnswer) {
    Arming part = new Arming(parent.host(), parent::jobs, onAnswer);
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
    return jobs.get();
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

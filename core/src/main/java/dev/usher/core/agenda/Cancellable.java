package dev.usher.core.agenda;

import dev.usher.spi.Cancellation;
import dev.usher.spi.Host;
import java.util.ArrayList;
import java.util.List;

/** The owner's side of a {@link Cancellation}. */
public class Cancellable implements Cancellation {
  private final Host host;
  private final List<Runnable> actions = new ArrayList<>();
  private boolean cancelled;

  /** Creates one that is not cancelled. */
  protected Cancellable(Host host) {
    this.host = host;
  }

  /** Returns the clock and timers. */
  public final Host host() {
    return host;
  }

  @Override
  public final boolean isCancelled() {
    return cancelled;
  }

  @Override
  public final void onCancel(Runnable action) {
    if (cancelled) {
      Faults.guard(host, "A clean-up", action);
    } else {
      actions.add(action);
    }
  }

  /** Runs the clean-up actions, at once: a script that is about to execute cannot wait. */
  public final void cancel() {
    if (!cancelled) {
      cancelled = true;
      actions.forEach(this::onCancel);
      actions.clear();
    }
  }
}

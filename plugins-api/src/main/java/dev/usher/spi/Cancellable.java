package dev.usher.spi;

import java.util.ArrayList;
import java.util.List;

/** The owner's side of a {@link Cancellation}: gathers clean-up actions, and runs each once. */
public class Cancellable implements Cancellation {
  private final Host host;
  private final List<Runnable> actions = new ArrayList<>();
  private boolean cancelled;

  /** Creates one that is not cancelled. */
  public Cancellable(Host host) {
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
    if (!cancelled) {
      actions.add(action);
      return;
    }
    try {
      action.run();
    } catch (RuntimeException thrown) {
      host.report(
          new UsherException(
              ErrorCode.PLUGIN, "A clean-up failed: " + thrown.getMessage(), thrown));
    }
  }

  /** Runs the clean-up actions, at once and in order. One that throws is logged. */
  public final void cancel() {
    if (!cancelled) {
      cancelled = true;
      actions.forEach(this::onCancel);
      actions.clear();
    }
  }
}

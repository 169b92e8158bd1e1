package dev.usher.core.agenda;

import dev.usher.spi.Host;
import java.util.ArrayList;
import java.util.List;

/**
 * The engine's one queue of things to do next.
 *
 * <p>The engine changes its state first and puts callbacks here, so a callback may add or cancel
 * jobs freely, a long chain of consequences needs no stack, and one that throws stops no other.
 * After a slice of uninterrupted work the agenda yields to the page. A slice spans microtasks,
 * because a chain of promises blocks the page as surely as a loop does.
 */
public final class Agenda {
  private static final double SLICE_MS = 8;

  private final Host host;
  private List<Runnable> batch = new ArrayList<>();
  private List<Runnable> incoming = new ArrayList<>();
  private int next;
  private boolean draining;
  private boolean inSlice;
  private boolean waitingForSlice;
  private double sliceEnd;
  private double actionStart;
  private double turnTime = Double.NaN;

  /** Creates an empty agenda. */
  public Agenda(Host host) {
    this.host = host;
  }

  /** Runs {@code action} after all that was added before it, and never at once. */
  public void add(Runnable action) {
    incoming.add(action);
    if (!draining) {
      draining = true;
      host.soon(this::drain);
    }
  }

  /** Returns when the running action began, which spares it a look at the clock. */
  public double actionStart() {
    return actionStart;
  }

  /**
   * Returns the time, which it reads only once between two actions. The caller must add an action,
   * or have one waiting, so that the reading does not outlast the turn.
   */
  public double turnTime() {
    if (Double.isNaN(turnTime)) {
      turnTime = host.now();
    }
    return turnTime;
  }

  private void drain() {
    turnTime = Double.NaN;
    while (next < batch.size() || !incoming.isEmpty()) {
      // Checked each time: a callback that spins the event loop, as alert() does, ends the slice.
      if (!inSlice) {
        inSlice = true;
        sliceEnd = host.now() + SLICE_MS;
        host.afterYield(this::endSlice);
      }
      actionStart = host.now();
      if (actionStart > sliceEnd) {
        waitingForSlice = true;
        return;
      }
      if (next == batch.size()) {
        takeIncoming();
      }
      Faults.guard(host, "A callback", batch.get(next++));
      turnTime = Double.NaN;
    }
    takeIncoming();
    draining = false;
  }

  private void takeIncoming() {
    batch = incoming;
    incoming = new ArrayList<>();
    next = 0;
  }

  private void endSlice() {
    inSlice = false;
    if (waitingForSlice) {
      waitingForSlice = false;
      drain();
    }
  }
}

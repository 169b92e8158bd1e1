package dev.usher.core.job;

import dev.usher.spi.JobState;

/** The figures of one job, for whoever inspects it. The engine decides nothing by them. */
public final class JobRecord {
  int attempts;
  double loaded;
  double total;

  private final double[] enteredAt = {-1, -1, -1, -1, -1, -1, -1, -1};
  private double waited;
  private boolean queued;

  JobRecord() {}

  /** Returns when the job last entered {@code state}; negative if it never has. */
  public double enteredAt(JobState state) {
    return enteredAt[state.ordinal()];
  }

  /** Returns how long it has spent queued in its lane, up to {@code now}. */
  public double waited(double now) {
    return waited + (queued ? now - enteredAt(JobState.QUEUED) : 0);
  }

  /** Returns how many slots it has been given; none if another job did the work. */
  public int attempts() {
    return attempts;
  }

  /** Returns the bytes received so far. */
  public double loaded() {
    return loaded;
  }

  /** Returns the bytes expected; 0 if unknown. */
  public double total() {
    return total;
  }

  void enter(JobState state, double now) {
    waited = waited(now);
    queued = state == JobState.QUEUED;
    enteredAt[state.ordinal()] = now;
  }
}

package dev.usher.core.lane;

import dev.usher.spi.Trigger;
import org.jspecify.annotations.Nullable;

/**
 * A lane's settings. Whoever fills them in has checked them: counts are whole numbers or infinity,
 * and times are not negative.
 */
public final class LaneSettings {
  /** The most jobs that hold a slot at once; at least 1. */
  public double concurrency = Double.POSITIVE_INFINITY;

  /** The least time between two starts. */
  public double interval;

  /** The most starts in any {@link #window}; at least 1. */
  public double limit = Double.POSITIVE_INFINITY;

  /** The length of the sliding window. */
  public double window = 1000;

  /** Whether priority levels share the lane, rather than the highest taking all. */
  public boolean weighted;

  /** The most jobs that may wait for a slot. */
  public double maxQueued = 1_000_000;

  /** The requests of others that take from {@link #concurrency}. */
  public @Nullable PageRequests pageRequests;

  /** Whether to start nothing while a lane that does not yield is using the network. */
  public boolean yields;

  /** A trigger to wait for before each start. */
  public @Nullable Trigger when;
}

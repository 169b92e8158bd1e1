package dev.usher.core.lane;

import dev.usher.core.collection.Link;
import dev.usher.spi.UsherException;

/** One job's place in a lane, and then its slot. A ticket is used once. */
public abstract class Ticket extends Link {
  final int priority;
  final String origin;
  final double notBefore;
  boolean queued;

  /**
   * Creates a ticket.
   *
   * @param origin the origin it will contact; empty if it uses no network that Usher knows of
   * @param notBefore the end of its backoff
   */
  protected Ticket(int priority, String origin, double notBefore) {
    this.priority = priority;
    this.origin = origin;
    this.notBefore = notBefore;
  }

  /** Returns its level. */
  protected final int priority() {
    return priority;
  }

  /** Hears that it was given a slot, which it must {@link Lane#release} later. */
  protected abstract void start();

  /** Hears that the lane's trigger failed when its turn came. It must leave the queue. */
  protected abstract void refuse(UsherException error);
}

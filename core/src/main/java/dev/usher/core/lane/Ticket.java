package dev.usher.core.lane;

import java.util.function.Consumer;

/** One job's place in a lane, and then its slot. A ticket is used once. */
public final class Ticket extends Link {
  final int priority;
  final String origin;
  final double notBefore;
  final Consumer<Ticket> start;
  boolean queued;

  /**
   * Creates a ticket.
   *
   * @param origin the origin it will contact; empty if it uses no network that Usher knows of
   * @param notBefore the end of its backoff
   * @param start called when it is given a slot, which it must {@link Lane#release} later
   */
  public Ticket(int priority, String origin, double notBefore, Consumer<Ticket> start) {
    this.priority = priority;
    this.origin = origin;
    this.notBefore = notBefore;
    this.start = start;
  }
}

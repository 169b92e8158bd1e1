package dev.usher.core.collection;

/** A node of a circular list, which it can leave in constant time. Alone, it is its own list. */
public class Link {
  private Link previous = this;
  private Link next = this;

  /** Returns the node after it, which is itself if it is alone. */
  public final Link next() {
    return next;
  }

  /** Joins the list of {@code other}, just ahead of it. */
  public final void insertBefore(Link other) {
    previous = other.previous;
    next = other;
    previous.next = this;
    other.previous = this;
  }

  /** Leaves its list. */
  public final void unlink() {
    previous.next = next;
    next.previous = previous;
    previous = this;
    next = this;
  }
}

package dev.usher.core.lane;

/** A node of a circular list, which it can leave in constant time. Alone, it is its own list. */
class Link {
  Link previous = this;
  Link next = this;

  final void insertBefore(Link other) {
    previous = other.previous;
    next = other;
    previous.next = this;
    other.previous = this;
  }

  final void unlink() {
    previous.next = next;
    next.previous = previous;
    previous = this;
    next = this;
  }
}

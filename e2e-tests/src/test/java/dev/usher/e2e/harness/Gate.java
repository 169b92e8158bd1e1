package dev.usher.e2e.harness;

/** Keeps the requests for a path unanswered until the test lets them through. */
public final class Gate {
  private volatile boolean open;

  Gate() {}

  /** Lets the waiting requests through, and all later ones. */
  public void release() {
    open = true;
  }

  boolean isOpen() {
    return open;
  }
}

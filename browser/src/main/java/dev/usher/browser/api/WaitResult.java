package dev.usher.browser.api;

/** How a wait ended. */
public final class WaitResult {
  private final boolean timedOut;

  WaitResult(boolean timedOut) {
    this.timedOut = timedOut;
  }

  /** Returns whether a deadline, such as that of {@link When#idle()}, ended the wait. */
  public boolean didTimeout() {
    return timedOut;
  }
}

package dev.usher.spi;

/** A moment to wait for. One trigger may be armed many times. */
@FunctionalInterface
public interface Trigger {
  /** Starts watching, and answers {@code wait} when the moment comes, which may be now. */
  void arm(Wait wait);
}

package dev.usher.core.idle;

/**
 * Judges whether the main thread is idle. One idle callback proves little, since a browser grants
 * one between any two long tasks; so the last three frames must hold enough idle time.
 */
public final class IdleMeter {
  /** Shorter frames are too noisy to judge. */
  private static final double MIN_FRAME_MS = 15;

  private final double duration;
  private final double ratio;
  private double previous;
  private double beforePrevious;

  /** Creates a meter that wants {@code duration} ms from frames idler than {@code ratio}. */
  public IdleMeter(double duration, double ratio) {
    this.duration = duration;
    this.ratio = ratio;
  }

  /** Adds a frame of which {@code idle} ms were idle, and returns whether that is enough. */
  public boolean add(double idle, double frame) {
    if (frame < MIN_FRAME_MS) {
      return false;
    }
    double latest = idle / frame > ratio ? idle : 0;
    boolean enough = latest + previous + beforePrevious > duration;
    beforePrevious = previous;
    previous = latest;
    return enough;
  }
}

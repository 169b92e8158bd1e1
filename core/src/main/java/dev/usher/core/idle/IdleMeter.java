package dev.usher.core.idle;

/**
 * Judges whether the main thread is idle. One idle callback proves little, since a browser grants
 * one between any two long tasks; so the last three frames must hold enough idle time.
 */
public final class IdleMeter {
  /** Shorter frames are too noisy to judge alone, and a 120 Hz screen has no others. */
  private static final double MIN_FRAME_MS = 15;

  private final double duration;
  private final double ratio;
  private double idleSoFar;
  private double frameSoFar;
  private double previous;
  private double beforePrevious;

  /** Creates a meter that wants {@code duration} ms from frames idler than {@code ratio}. */
  public IdleMeter(double duration, double ratio) {
    this.duration = duration;
    this.ratio = ratio;
  }

  /** Adds a frame of which {@code idle} ms were idle, and returns whether that is enough. */
  public boolean add(double idle, double frame) {
    idleSoFar += idle;
    frameSoFar += frame;
    if (frameSoFar < MIN_FRAME_MS) {
      return false;
    }
    double latest = idleSoFar / frameSoFar > ratio ? idleSoFar : 0;
    idleSoFar = 0;
    frameSoFar = 0;
    boolean enough = latest + previous + beforePrevious > duration;
    beforePrevious = previous;
    previous = latest;
    return enough;
  }
}

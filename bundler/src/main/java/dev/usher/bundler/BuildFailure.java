package dev.usher.bundler;

/** A fault in what is being built, whose message says all there is to say. */
public final class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BuildFailure(String message) {
    super(message, null, false, false);
  }
}

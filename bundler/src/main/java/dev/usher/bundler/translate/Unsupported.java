package dev.usher.bundler.translate;

/** The program uses something that cannot be bundled. The message says what, and where. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsupported(String message) {
    super(message);
  }
}

package dev.usher.standin.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads files from the class path. */
public final class Resources {
  private Resources() {}

  /** Returns a file's bytes, if there is such a file. */
  public static Optional<byte[]> bytes(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
  }

  /** Returns a file's text, if there is such a file. */
  public static Optional<String> text(String name) {
    return bytes(name).map(bytes -> new String(bytes, UTF_8));
  }
}

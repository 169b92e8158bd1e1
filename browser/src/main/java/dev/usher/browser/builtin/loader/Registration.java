package dev.usher.browser.builtin.loader;

import dev.usher.spi.Loader;
import dev.usher.spi.Registry;
import java.util.Arrays;

/** Registers the built-in types. */
final class Registration {
  private Registration() {}

  /** Registers a loader with the file extensions of its type. */
  static void add(Registry registry, String type, Loader loader, String... extensions) {
    registry.loader(type, loader);
    registry.extensions(type, Arrays.asList(extensions));
  }
}

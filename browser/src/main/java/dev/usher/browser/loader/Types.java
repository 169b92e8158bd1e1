package dev.usher.browser.loader;

import dev.usher.core.text.Words;
import dev.usher.spi.Loader;
import dev.usher.spi.Registry;

/** Registers the built-in types. */
final class Types {
  private Types() {}

  /** Registers a loader with the space-separated {@code extensions} of its type. */
  static void add(Registry registry, String type, Loader loader, String extensions) {
    registry.loader(type, loader);
    registry.extensions(type, Words.split(extensions));
  }
}

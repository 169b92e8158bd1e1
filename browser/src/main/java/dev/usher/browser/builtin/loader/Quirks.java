package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.js.Js;
import org.jspecify.annotations.Nullable;

/** Where browsers differ in a way that no feature shows. */
final class Quirks {
  private Quirks() {}

  /**
   * Firefox's preload of a stylesheet fails with any of its imports, and that of another origin's
   * file never fails.
   */
  static boolean misjudgesPreloads() {
    return "".equals(vendor());
  }

  /** Firefox loads a frame again if it is made lazy after it was given its URL. */
  static boolean reloadsFramesMadeLazy() {
    return "".equals(vendor());
  }

  /** WebKit's preload does not check {@code integrity}; only the element does. */
  static boolean preloadsUnchecked() {
    return ("" + vendor()).startsWith("Apple");
  }

  private static @Nullable String vendor() {
    return Js.text(Js.global("navigator"), "vendor");
  }
}

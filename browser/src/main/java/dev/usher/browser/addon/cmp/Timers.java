package dev.usher.browser.addon.cmp;

import dev.usher.browser.platform.js.Functions;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The add-on may run before usher.js has arrived, so it has no host to ask. */
final class Timers {
  private Timers() {}

  static void after(double millis, Runnable action) {
    setTimeout(Functions.action(action), millis);
  }

  @JSBody(
      params = {"action", "millis"},
      script = "setTimeout(action, millis);")
  private static native void setTimeout(JSObject action, double millis);
}

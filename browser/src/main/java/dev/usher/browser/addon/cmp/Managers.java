package dev.usher.browser.addon.cmp;

import org.teavm.jso.JSBody;

/** Calls to a consent manager's code. */
final class Managers {
  private Managers() {}

  /** A manager that throws has not answered, which already means no consent. */
  static void ask(String api, String command, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException thrown) {
      report("Usher: " + api + " failed at " + command + ": " + thrown.getMessage());
    }
  }

  @JSBody(params = "line", script = "console.error('%s', line);")
  private static native void report(String line);
}

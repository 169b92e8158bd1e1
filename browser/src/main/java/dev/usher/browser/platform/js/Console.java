package dev.usher.browser.platform.js;

import java.util.HashSet;
import java.util.Set;
import org.teavm.jso.JSBody;

/** The console, for what stops nothing. */
public final class Console {
  private static final Set<String> WARNED = new HashSet<>();

  private Console() {}

  /** Logs a warning, unless it has been logged before. */
  public static void warnOnce(String message) {
    if (WARNED.add(message)) {
      warn("Usher: " + message);
    }
  }

  @JSBody(params = "line", script = "console.warn('%s', line);")
  private static native void warn(String line);
}

package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.js.Functions;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Does one thing at a time, in short tasks. Each call replaces what was still to be done. */
final class Worker {
  private static final double SLICE_MS = 8;
  private static final int ITEMS_PER_CLOCK_READING = 50;

  private int timer;

  @JSBody(script = "return performance.now();")
  static native double now();

  void after(double millis, Runnable action) {
    stop();
    timer = setTimeout(Functions.action(action), millis);
  }

  void each(List<JSObject> items, Consumer<JSObject> visit, Runnable onEnd) {
    stop();
    slice(items, 0, visit, onEnd);
  }

  void stop() {
    clearTimeout(timer);
  }

  private void slice(List<JSObject> items, int from, Consumer<JSObject> visit, Runnable onEnd) {
    double deadline = now() + SLICE_MS;
    for (int at = from; at < items.size(); at++) {
      if (at > from && at % ITEMS_PER_CLOCK_READING == 0 && now() > deadline) {
        int next = at;
        after(0, () -> slice(items, next, visit, onEnd));
        return;
      }
      visit.accept(items.get(at));
    }
    onEnd.run();
  }

  @JSBody(
      params = {"action", "millis"},
      script = "return setTimeout(action, millis);")
  private static native int setTimeout(JSObject action, double millis);

  @JSBody(params = "timer", script = "clearTimeout(timer);")
  private static native void clearTimeout(int timer);
}

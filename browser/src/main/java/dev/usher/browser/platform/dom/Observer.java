package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Functions;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** A mutation, intersection or performance observer. */
public abstract class Observer implements JSObject {
  /** Creates an observer of the global class {@code name}. */
  public static Observer create(String name, Functions.Handler callback, JSObject options) {
    return construct(name, Functions.handler(callback), options);
  }

  /** Starts to observe. */
  public abstract void observe(JSObject target);

  /** Starts to observe, with options. */
  public abstract void observe(JSObject target, JSObject options);

  /** Returns the records that have not been delivered yet, and forgets them. */
  public abstract JSObject takeRecords();

  /** Stops observing everything. */
  public abstract void disconnect();

  @JSBody(
      params = {"name", "callback", "options"},
      script = "return new globalThis[name](callback, options);")
  private static native Observer construct(String name, JSObject callback, JSObject options);
}

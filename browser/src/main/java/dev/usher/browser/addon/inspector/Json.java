package dev.usher.browser.addon.inspector;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Writes JSON. */
final class Json {
  private Json() {}

  @JSBody(params = "value", script = "return JSON.stringify(value);")
  static native String write(JSObject value);
}

package dev.usher.browser.api;

import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import dev.usher.spi.UsherException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Checks and conversions that the classes of this package share. */
final class Values {
  private Values() {}

  /** A bundle has no null checks of its own, so a null would surface far from its cause. */
  static <T> T required(String what, @Nullable T value) {
    if (value == null) {
      throw UsherException.invalid(what, "null", "a value");
    }
    return value;
  }

  static JSObject text(String what, String value) {
    return Js.of(required(what, value));
  }

  static JSObject texts(String what, String[] values) {
    JSObject array = Js.array();
    for (String value : required(what, values)) {
      Js.push(array, text(what, value));
    }
    return array;
  }

  /** Returns a constant as the web spells it, such as {@code use-credentials}. */
  static String keyword(String constant) {
    return Words.normalize(constant).replace('_', '-');
  }

  /** A result has the type that its caller asked for, or is null where the Javadoc says so. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  static <T> T cast(@Nullable Object value) {
    return (T) value;
  }

  /** Unlike a cast, this gives back a Java object that has been through a promise as it was. */
  @JSBody(params = "value", script = "return value === undefined ? null : value;")
  static native @Nullable Object fromJs(@Nullable JSObject value);
}

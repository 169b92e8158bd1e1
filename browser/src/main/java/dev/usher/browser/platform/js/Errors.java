package dev.usher.browser.platform.js;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** Errors on their way between Java and JavaScript. */
public final class Errors {
  private static final WeakCache<UsherException, JSObject> CONVERTED = new WeakCache<>();

  private Errors() {}

  /** Returns the {@code UsherError} for an exception: the same object each time. */
  public static JSObject toJs(UsherException exception) {
    return CONVERTED.obtain(exception, Errors::convert);
  }

  /** Returns an error with {@code code} for a JavaScript value that was thrown. */
  public static UsherException caused(ErrorCode code, String prefix, @Nullable JSObject cause) {
    String message = Js.text(cause, "message");
    return new UsherException(code, prefix + (message == null ? describe(cause) : message), cause);
  }

  /** Returns the value that JavaScript threw. */
  public static JSObject thrown(Throwable exception) {
    return exception instanceof UsherException known
        ? toJs(known)
        : JSExceptions.getJSException(exception);
  }

  /** Returns the cause of an error as a JavaScript value. */
  public static JSObject causeOf(UsherException exception) {
    Object reason = exception.reason();
    if (reason == null) {
      return Js.undefined();
    }
    return reason instanceof Throwable cause ? thrown(cause) : (JSObject) reason;
  }

  /** Returns a value as a message can quote it, even one that has no {@code toString}. */
  public static String describe(@Nullable JSObject value) {
    try {
      return Js.text(value);
    } catch (RuntimeException noText) {
      return "[object]";
    }
  }

  private static JSObject convert(UsherException exception) {
    JSObject error = create(exception.message());
    Js.setText(error, "name", "UsherError");
    Js.setText(error, "code", exception.code().label());
    Js.setText(error, "id", exception.id());
    Js.setText(error, "url", exception.url());
    Js.set(error, "cause", causeOf(exception));
    if (exception.status() > 0) {
      Js.set(error, "status", Js.of(exception.status()));
      Js.setText(error, "responseUrl", exception.responseUrl());
    }
    return error;
  }

  @JSBody(params = "message", script = "return new Error(message);")
  private static native JSObject create(String message);
}

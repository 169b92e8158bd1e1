package dev.usher.browser.bridge;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Failures;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Calls, errors and cancellation between two bundles, which share no Java class. */
final class Crossing {
  private Crossing() {}

  /** Calls a method, and throws its {@code UsherError} as an {@link UsherException}. */
  static JSObject call(
      JSObject owner, String method, @Nullable JSObject first, @Nullable JSObject second) {
    JSObject arguments = Js.array();
    Js.push(arguments, first);
    Js.push(arguments, second);
    try {
      return Functions.apply(Objects.requireNonNull(Js.get(owner, method)), owner, arguments);
    } catch (RuntimeException thrown) {
      throw Failures.read(Errors.thrown(thrown));
    }
  }

  /** Cancels {@code target} when {@code signal}, which is its alone, aborts. */
  static void follow(@Nullable JSObject signal, Cancellable target) {
    Events.on(Objects.requireNonNull(signal), "abort", event -> target.cancel());
    if (Js.has(signal, "aborted")) {
      target.cancel();
    }
  }

  static UsherException known(RuntimeException thrown) {
    return thrown instanceof UsherException known
        ? known
        : new UsherException(ErrorCode.PLUGIN, "" + thrown.getMessage(), thrown);
  }

  static JSObject toJs(UsherException exception) {
    JSObject error = Errors.toJs(exception);
    if (exception.status() > 0) {

      Js.set(error, "retryAfter", Js.of(exception.retryAfter()));
    }
    return error;
  }
}

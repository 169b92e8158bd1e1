package dev.usher.browser.api;

import dev.usher.browser.options.Require;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Signals;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Cancellation;
import dev.usher.spi.Host;
import org.teavm.jso.JSObject;

/** Joins {@link Cancellation} and JavaScript's {@code AbortSignal}. */
public final class Abort {
  private Abort() {}

  /** Returns a signal, for {@code fetch} and its like, that aborts with {@code cancellation}. */
  public static JSObject signalOf(Cancellation cancellation) {
    return Signals.of(Values.required("cancellation", cancellation));
  }

  /** Returns a cancellation that follows {@code signal}. */
  public static Cancellation cancellationOf(Host host, JSObject signal) {
    if (!Js.has(signal, "addEventListener")) {
      throw Require.invalid("signal", signal, "an AbortSignal");
    }
    Cancellable cancellation = new Cancellable(Values.required("host", host));
    cancellation.onCancel(Signals.watch(signal, cancellation::cancel));
    if (Js.has(signal, "aborted")) {
      cancellation.cancel();
    }
    return cancellation;
  }
}

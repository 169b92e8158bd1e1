package dev.usher.browser.platform.js;

import dev.usher.spi.Cancellation;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Joins {@code AbortSignal} and {@link Cancellation}, in both directions. */
public final class Signals {
  /** One listener serves each signal, since adding one costs as much as there are already. */
  private static final WeakCache<JSObject, Watch> WATCHES = new WeakCache<>();

  private Signals() {}

  /** Returns a signal that aborts when {@code cancellation} does, while {@code wanted} holds. */
  public static JSObject of(Cancellation cancellation, BooleanSupplier wanted) {
    Controller controller = createController();
    cancellation.onCancel(
        () -> {
          if (wanted.getAsBoolean()) {
            abort(controller);
          }
        });
    return controller.getSignal();
  }

  /** Returns a signal that aborts when {@code cancellation} does. */
  public static JSObject of(Cancellation cancellation) {
    return of(cancellation, () -> true);
  }

  /** Aborts the signal of {@code controller}. */
  public static void abort(Controller controller) {
    JSObject signal = controller.getSignal();
    controller.abort();
    // HtmlUnit's controller does nothing.
    if (!Props.is(signal, "aborted")) {
      Js.set(signal, "aborted", Js.of(true));
      Events.fire(signal, "abort");
    }
  }

  /** Returns the error for an aborted signal. */
  public static UsherException cancelled(JSObject signal) {
    return new UsherException(ErrorCode.CANCELLED, "Cancelled", Js.get(signal, "reason"));
  }

  /**
   * Runs {@code action} if {@code signal} aborts later, and returns the action that undoes this.
   */
  public static Runnable watch(JSObject signal, Runnable action) {
    Watch watch = WATCHES.obtain(signal, unused -> new Watch());
    if (watch.actions.isEmpty()) {
      watch.stop =
          Events.on(signal, "abort", event -> List.copyOf(watch.actions).forEach(Runnable::run));
    }
    watch.actions.add(action);
    return () -> {
      if (watch.actions.remove(action) && watch.actions.isEmpty() && watch.stop != null) {
        watch.stop.run();
      }
    };
  }

  /** Returns a new controller. */
  @JSBody(script = "return new AbortController();")
  public static native Controller createController();

  /** An {@code AbortController}. */
  public interface Controller extends JSObject {
    /** Returns its signal. */
    @JSProperty
    JSObject getSignal();

    /** Aborts its signal. */
    void abort();
  }

  private static final class Watch {
    private final Set<Runnable> actions = new LinkedHashSet<>();
    private @Nullable Runnable stop;
  }
}

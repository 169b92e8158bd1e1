package dev.usher.browser.platform.js;

import dev.usher.browser.platform.js.Functions.Handler;
import dev.usher.spi.Cancellation;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Event listeners that come with the action that removes them. */
public final class Events {
  private Events() {}

  /** Listens passively, ahead of the page. */
  public static Runnable on(JSObject target, String type, Handler handler) {
    return on(target, List.of(type), handler);
  }

  /** Listens passively for each of {@code types}, ahead of the page. */
  public static Runnable on(JSObject target, List<String> types, Handler handler) {
    return listen(target, types, handler, true);
  }

  /** Listens like {@link #on} until {@code scope} is cancelled. */
  public static void during(Cancellation scope, JSObject target, String type, Handler handler) {
    scope.onCancel(on(target, type, handler));
  }

  /** Listens for each of {@code types} until {@code scope} is cancelled. */
  public static void during(
      Cancellation scope, JSObject target, List<String> types, Handler handler) {
    scope.onCancel(on(target, types, handler));
  }

  /** Listens like {@link #on}, but may prevent the default. */
  public static Runnable intercept(JSObject target, String type, Handler handler) {
    return listen(target, List.of(type), handler, false);
  }

  /** Dispatches a plain event. */
  @JSBody(
      params = {"target", "type"},
      script = "target.dispatchEvent(new Event(type));")
  public static native void fire(JSObject target, String type);

  private static Runnable listen(
      JSObject target, List<String> types, Handler handler, boolean passive) {
    JSObject listener = Functions.handler(handler);

    types.forEach(type -> add(target, type, listener, passive));
    return () -> types.forEach(type -> remove(target, type, listener));
  }

  @JSBody(
      params = {"target", "type", "listener", "passive"},
      script = "target.addEventListener(type, listener, {capture: true, passive: !!passive});")
  private static native void add(JSObject target, String type, JSObject listener, boolean passive);

  @JSBody(
      params = {"target", "type", "listener"},
      script = "target.removeEventListener(type, listener, {capture: true});")
  private static native void remove(JSObject target, String type, JSObject listener);
}

package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The ready events that one script came too late for. Its listeners are added to the real targets
 * under private event types, so the browser itself does the capturing, the bubbling, {@code once}
 * and the reporting of errors, and nobody else hears a thing.
 */
final class ReadyEvents {
  /** In the order in which a page fires them. */
  private static final List<String> STAGES =
      List.of("readystatechange", "DOMContentLoaded", "readystatechange", "load", "pageshow");

  private static final int INTERACTIVE_STAGES = 2;

  private static int count;

  private final String prefix = "usher-legacy-" + ++count;
  private final List<Runnable> removals = new ArrayList<>();
  private final Map<String, @Nullable JSObject> handlers = new HashMap<>();
  private @Nullable String replayedState;

  static boolean areAllPast() {
    return pastStages() == STAGES.size();
  }

  /** Takes note of a call of {@code addEventListener}, if its event is past. */
  void add(JSObject target, JSObject arguments) {
    add(target, Js.text(Js.get(arguments, "0")), Js.get(arguments, "1"), Js.get(arguments, "2"));
  }

  void add(JSObject target, String type, @Nullable JSObject listener, @Nullable JSObject options) {
    int missed = pastStages();
    if (STAGES.contains(type) && STAGES.indexOf(type) < missed) {
      String alias = alias(type, missed);
      call("addEventListener", target, alias, listener, options);
      removals.add(() -> call("removeEventListener", target, alias, listener, options));
    }
  }

  /** Takes note of a call of {@code removeEventListener}. */
  void remove(JSObject target, JSObject arguments) {
    for (int missed = 1; missed <= STAGES.size(); missed++) {
      String alias = alias(Js.text(Js.get(arguments, "0")), missed);
      call("removeEventListener", target, alias, Js.get(arguments, "1"), Js.get(arguments, "2"));
    }
  }

  @Nullable JSObject handler(String type) {
    return Js.orNull(handlers.get(type));
  }

  /** Like the browser's {@code onload}, it keeps the place of its first assignment. */
  void setHandler(JSObject target, String type, @Nullable JSObject handler) {
    if (!handlers.containsKey(type)) {
      JSObject listener =
          Functions.variadic(
              (self, arguments) -> {
                JSObject latest = handler(type);
                return latest == null ? null : Functions.forward(latest, self, arguments);
              });
      add(target, type, listener, null);
    }
    handlers.put(type, Js.isFunction(handler) ? handler : null);
  }

  /** Returns {@code document.readyState} as it was at the event that is being replayed. */
  @Nullable JSObject readyState(@Nullable JSObject real) {
    return replayedState == null ? real : Js.of(replayedState);
  }

  /** Fires each stage for the listeners that were added after it. */
  void replay() {
    for (int stage = 0; stage < STAGES.size(); stage++) {
      String type = STAGES.get(stage);
      replayedState = stage < INTERACTIVE_STAGES ? "interactive" : "complete";
      for (int missed = stage + 1; missed <= STAGES.size(); missed++) {
        JSObject event = create(alias(type, missed), type.equals("DOMContentLoaded"));
        override(event, "type", Js.of(type));
        override(event, "target", Dom.document());
        dispatch(stage > INTERACTIVE_STAGES ? Js.global() : Dom.document(), event);
      }
    }
    replayedState = null;
  }

  void forget() {
    removals.forEach(Runnable::run);
    removals.clear();
  }

  /** A listener added at {@code interactive} hears the later stages from the browser itself. */
  private String alias(String type, int missed) {
    return prefix + type + missed;
  }

  private static int pastStages() {
    String state = realReadyState();
    if (state.equals("interactive")) {
      // Deferred scripts can keep DOMContentLoaded waiting long after this state is reached.
      return hasContentLoaded() ? INTERACTIVE_STAGES : 1;
    }
    return state.equals("complete") ? STAGES.size() : 0;
  }

  @JSBody(script = "return Reflect.get(Document.prototype, 'readyState', document);")
  private static native String realReadyState();

  @JSBody(script = "return performance.timing.domContentLoadedEventStart > 0;")
  private static native boolean hasContentLoaded();

  @JSBody(
      params = {"method", "target", "type", "listener", "options"},
      script = "EventTarget.prototype[method].call(target, type, listener, options || false);")
  private static native void call(
      String method,
      JSObject target,
      String type,
      @Nullable JSObject listener,
      @Nullable JSObject options);

  @JSBody(
      params = {"type", "bubbles"},
      script = "return new Event(type, {bubbles: !!bubbles});")
  private static native JSObject create(String type, boolean bubbles);

  @JSBody(
      params = {"event", "name", "value"},
      script = "Object.defineProperty(event, name, {value: value});")
  private static native void override(JSObject event, String name, JSObject value);

  @JSBody(
      params = {"target", "event"},
      script = "target.dispatchEvent(event);")
  private static native void dispatch(JSObject target, JSObject event);
}

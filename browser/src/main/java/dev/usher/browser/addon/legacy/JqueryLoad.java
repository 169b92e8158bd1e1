package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** {@code $(window).on('load', handler)} on a page that has loaded. */
final class JqueryLoad {
  private JqueryLoad() {}

  /**
   * Hands a missed {@code load} in a call of {@code jQuery.event.add(element, types, handler,
   * data)} to {@code events}, and returns the arguments with the types that remain.
   */
  static JSObject divert(ReadyEvents events, JSObject jqueryEvents, JSObject arguments) {
    JSObject handler = Js.get(arguments, "2");
    if (Js.get(arguments, "0") != Js.global()
        || handler == null
        || !Js.isFunction(handler)
        || !ReadyEvents.areAllPast()) {
      return arguments;
    }
    List<String> others = new ArrayList<>();
    for (String type : Words.split(Js.text(Js.get(arguments, "1")))) {
      if ((type + ".").startsWith("load.")) {
        JSObject listener =
            Functions.handler(event -> call(handler, jqueryEvents, event, Js.get(arguments, "3")));
        events.add(Js.global(), "load", listener, null);
      } else {
        others.add(type);
      }
    }
    Js.setText(arguments, "1", String.join(" ", others));
    return arguments;
  }

  @JSBody(
      params = {"handler", "events", "event", "data"},
      script = "handler.call(window, Object.assign(events.fix(event), {data: data}));")
  private static native void call(
      JSObject handler, JSObject events, JSObject event, @Nullable JSObject data);
}

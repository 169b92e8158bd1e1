package dev.usher.bundler.samples;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSString;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.html.HTMLElement;

/** Runs in JavaScript only. */
public final class Foreign {
  private static final Log LOG = new Log();

  private Foreign() {}

  @JSFunctor
  interface Mapper extends JSObject {
    JSObject map(JSObject value);
  }

  interface Options extends JSObject {
    @JSProperty
    boolean isOn();

    @JSProperty("data-name")
    void setName(String name);

    @JSBody(script = "return this['data-name'] + this.on;")
    String both();
  }

  @JSBody(params = "source", script = "return JSON.parse(source);")
  private static native JSObject parse(String source);

  @JSBody(params = "value", script = "throw value;")
  private static native void raise(JSObject value);

  @JSBody(params = "value", script = "return typeof value + ':' + value;")
  private static native String show(JSObject value);

  @JSBody(script = "return undefined;")
  private static native JSObject undefined();

  @JSBody(
      params = {"a", "b"},
      script = "return b + a + a;")
  private static native String reorder(String a, String b);

  @JSBody(
      params = {"list", "mapper"},
      script = "return list.map(mapper);")
  private static native JSObject map(JSObject list, Mapper mapper);

  @JSBody(params = "listener", script = "return listener(null);")
  private static native JSObject resultOf(EventListener<Event> listener);

  @JSBody(
      params = {"owner", "name"},
      script = "return owner[name];")
  private static native JSObject read(JSObject owner, String name);

  @JSBody(params = "value", script = "return value === undefined ? null : value;")
  private static native JSObject orNull(JSObject value);

  private static JSObject get(JSObject owner, String name) {
    return owner == null ? null : orNull(read(owner, name));
  }

  private static String noted(String text) {
    LOG.say("evaluated " + text);
    return text;
  }

  public static String start() {
    Options options = (Options) parse("{\"on\": 7}");
    options.setName("n");
    LOG.say(options.isOn()).say(options.both()).say(reorder(noted("a"), noted("b")));
    LOG.say(show(map(parse("[1, 2]"), value -> JSString.valueOf(show(value)))));
    for (JSObject value : new JSObject[] {parse("0"), parse("\"\""), null, undefined()}) {
      try {
        raise(value);
      } catch (RuntimeException e) {
        LOG.say(
            show(JSExceptions.getJSException(e)) + " " + (value == null) + " " + e.getMessage());
      }
    }
    for (Object value : List.of(parse("[]"), parse("\"s\""))) {
      LOG.say((value instanceof JSArray<?>) + " " + (value instanceof JSString));
    }
    HTMLElement button = Window.current().getDocument().createElement("button");
    EventListener<Event> listener = event -> LOG.say(event.getType());
    button.addEventListener("click", listener);
    button.click();
    button.removeEventListener("click", listener);
    button.click();
    Mapper hasLocal =
        value -> {
          JSObject result = undefined();
          if (show(value).endsWith("2")) {
            result = value;
            Window.current().setName("changed");
          }
          return JSString.valueOf(show(result));
        };
    LOG.say(show(map(parse("[1, 2]"), hasLocal)));
    List<String> seen = new ArrayList<>();
    LOG.say(show(resultOf(event -> seen.add("called"))));
    JSObject nested = parse("{\"a\": {\"b\": 1}}");
    LOG.say(
        show(get(nested, "x"))
            + " "
            + show(get(get(nested, "a"), "b"))
            + " "
            + show(get(get(nested, "x"), "b"))
            + " "
            + (get(nested, "x") == null));
    return LOG.toString();
  }
}

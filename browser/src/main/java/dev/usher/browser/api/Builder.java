package dev.usher.browser.api;

import dev.usher.browser.js.Js;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSObject;

/**
 * Gathers values under their JavaScript names.
 *
 * @param <S> the class that each setter returns
 */
public abstract class Builder<S> {
  private final JSObject values = Js.object();

  Builder() {}

  @SuppressWarnings("unchecked")
  final S self() {
    return (S) this;
  }

  final S set(String name, JSObject value) {
    Js.set(values, name, Values.required(name, value));
    return self();
  }

  final S setText(String name, String value) {
    return set(name, Values.text(name, value));
  }

  final S setNumber(String name, double value) {
    return set(name, Js.of(value));
  }

  final S setFlag(String name, boolean value) {
    return set(name, Js.of(value));
  }

  /** Adds to a list, which is copied because jobs that have started may hold it. */
  final S append(String name, String[] more) {
    JSObject earlier = Js.get(values, name);
    List<JSObject> items = earlier == null ? new ArrayList<>() : Js.items(earlier);
    items.addAll(Js.items(Values.texts(name, more)));
    return set(name, Js.array(items, item -> item));
  }

  final S putAttribute(String name, String value) {
    JSObject attribute =
        Js.object(Map.of(Values.required("attribute", name), Values.text(name, value)));
    return set("attrs", Js.merge(Js.get(values, "attrs"), attribute));
  }

  final JSObject toJs() {
    return Js.merge(values, null);
  }
}

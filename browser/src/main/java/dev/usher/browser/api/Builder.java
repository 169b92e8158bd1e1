package dev.usher.browser.api;

import dev.usher.browser.options.Option;
import dev.usher.browser.platform.js.Js;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSObject;

/**
 * Gathers values under their names in the table of options.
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

  final S set(Option option, JSObject value) {
    return setByName(option.key(), value);
  }

  final S setByName(String name, JSObject value) {
    Js.set(values, name, Values.required(name, value));
    return self();
  }

  final S setText(Option option, String value) {
    return set(option, Values.text(option.key(), value));
  }

  final S setNumber(Option option, double value) {
    return set(option, Js.of(value));
  }

  final S setFlag(Option option, boolean value) {
    return set(option, Js.of(value));
  }

  /** Adds to a list, which is copied because jobs that have started may hold it. */
  final S append(Option option, String[] more) {
    JSObject earlier = Js.get(values, option.key());
    List<JSObject> items = earlier == null ? new ArrayList<>() : Js.items(earlier);
    items.addAll(Js.items(Values.texts(option.key(), more)));
    return set(option, Js.array(items, item -> item));
  }

  final S putAttribute(String name, String value) {
    JSObject attribute =
        Js.object(Map.of(Values.required("attribute", name), Values.text(name, value)));
    return set(Option.ATTRS, Js.merge(Js.get(values, Option.ATTRS.key()), attribute));
  }

  final JSObject toJs() {
    return Js.merge(values, null);
  }
}

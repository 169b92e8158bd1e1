package dev.usher.browser.options;

import dev.usher.browser.platform.js.Js;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** An object of options, read through the table. A value is checked when it is asked for. */
public final class Options {
  private static final Map<Scope, Map<String, Option>> BY_NAME = new HashMap<>();

  private final Scope scope;
  private final @Nullable JSObject source;

  /** Starts to read {@code source}, which may be left out. */
  public Options(Scope scope, @Nullable JSObject source) {
    this.scope = scope;
    this.source = Require.object(scope.subject, source);
  }

  /** Returns the options of a scope by their names. */
  public static Map<String, Option> named(Scope scope) {
    return BY_NAME.computeIfAbsent(
        scope,
        key -> {
          Map<String, Option> options = new LinkedHashMap<>();
          Option.of(scope).forEach(option -> options.put(option.key(), option));
          return options;
        });
  }

  /** Returns whether the option is given. */
  public boolean has(Option option) {
    return Js.get(source, option.key()) != null;
  }

  /** Returns the value or else the default, in the one form of its kind. */
  public @Nullable JSObject value(Option option) {
    JSObject given = Js.get(source, option.key());
    if (given != null) {
      return Require.of(option, given);
    }
    String fallback = option.fallback();
    return fallback == null ? null : Require.of(option, Js.of(fallback));
  }

  /** Returns the value of an option that must be given. */
  public JSObject required(Option option) {
    return Require.of(option, Js.get(source, option.key()));
  }

  /** Returns text. */
  public @Nullable String text(Option option) {
    JSObject value = value(option);
    return value == null ? null : Js.asText(value);
  }

  /** Returns a flag, which is off unless it is given or has a default. */
  public boolean flag(Option option) {
    return Js.isTruthy(value(option));
  }

  /** Returns a number, a count or a time, which is 0 unless it is given or has a default. */
  public double number(Option option) {
    return number(option, 0);
  }

  /** Returns a number, or {@code otherwise} if there is none. */
  public double number(Option option, double otherwise) {
    JSObject value = value(option);
    return value == null ? otherwise : Js.number(value);
  }

  /** Returns a list, which is empty unless it is given. */
  public List<String> list(Option option) {
    JSObject value = value(option);
    List<String> items = new ArrayList<>();
    if (value != null) {
      Js.items(value).forEach(item -> items.add(Js.asText(item)));
    }
    return items;
  }

  /** Returns all that is given, or throws for the first value or name that is wrong. */
  public Map<Option, JSObject> checkAll() {
    Map<String, Option> known = named(scope);
    Map<Option, JSObject> given = new LinkedHashMap<>();
    for (String name : Js.keys(source)) {
      JSObject value = Js.get(source, name);
      Option option = known.get(name);
      if (value != null) {
        if (option == null) {
          throw UsherException.invalid(
              "option", name, "one of " + String.join(", ", known.keySet()));
        }
        given.put(option, Require.of(option, value));
      }
    }
    return given;
  }
}

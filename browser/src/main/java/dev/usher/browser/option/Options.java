package dev.usher.browser.option;

import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Js;
import dev.usher.core.text.Amounts;
import dev.usher.core.text.Words;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Reads an options object, whose values may also be text as people type it into attributes. It
 * notes each name that is asked for, so that {@link #finish} can refuse the others.
 */
public final class Options {
  private final @Nullable JSObject source;
  private final List<String> known = new ArrayList<>();

  /** Starts to read {@code source}, which may be left out; errors call it {@code what}. */
  public Options(String what, @Nullable JSObject source) {
    this.source = requireObject(what, source);
  }

  /** Returns the error for a value that will not do. */
  public static UsherException invalid(String what, @Nullable JSObject given, String expected) {
    return UsherException.invalid(what, Errors.describe(given), expected);
  }

  /** Throws the error for {@code given} unless it is {@code good}. */
  public static void require(boolean good, String what, @Nullable JSObject given, String expected) {
    if (!good) {
      throw invalid(what, given, expected);
    }
  }

  /** Returns {@code value}, which must be an object or be left out. */
  public static @Nullable JSObject requireObject(String what, @Nullable JSObject value) {
    require(value == null || Js.isObject(value), what, value, "an object");
    return value;
  }

  /** Returns {@code value}, which must be a function. */
  public static JSObject requireFunction(String what, @Nullable JSObject value) {
    if (value == null || !Js.isFunction(value)) {
      throw invalid(what, value, "a function");
    }
    return value;
  }

  /** Returns {@code value}, which must be a string that is not blank, trimmed. */
  public static String requireText(String what, @Nullable JSObject value) {
    require(Js.isText(value) && !Js.asText(value).isBlank(), what, value, "text that is not empty");
    return Js.asText(value).strip();
  }

  /** Returns the one of the comma-separated {@code choices} that {@code value} spells. */
  public static String requireChoice(String what, @Nullable JSObject value, String choices) {
    String word = Words.normalize(Errors.describe(value));
    require(Words.split(choices).contains(word), what, value, "one of " + choices);
    return word;
  }

  /** Returns whether {@code value}, which must spell true or false, is true. */
  public static boolean requireBoolean(String what, @Nullable JSObject value) {
    return requireChoice(what, value, "true, false").equals("true");
  }

  /** Returns the value as it is. */
  public @Nullable JSObject any(String name) {
    known.add(name);
    return Js.get(source, name);
  }

  /** Returns trimmed text. */
  public @Nullable String text(String name) {
    JSObject value = any(name);
    return value == null ? null : requireText(name, value);
  }

  /** Returns a function. */
  public @Nullable JSObject function(String name) {
    JSObject value = any(name);
    return value == null ? null : requireFunction(name, value);
  }

  /** Returns an object, which may be written as JSON. */
  public @Nullable JSObject object(String name) {
    JSObject value = any(name);
    return requireObject(name, Js.isText(value) ? parseJson(name, value) : value);
  }

  private static @Nullable JSObject parseJson(String name, @Nullable JSObject text) {
    try {
      return Js.parseJson(Js.asText(text));
    } catch (RuntimeException notJson) {
      throw invalid(name, text, "JSON");
    }
  }

  /** Returns a flag. An attribute that is present and empty is true. */
  public boolean flag(String name, boolean fallback) {
    JSObject value = any(name);
    if (value == null) {
      return fallback;
    }
    String word = Words.normalize(Errors.describe(value));
    return word.isEmpty() || word.equals(Words.normalize(name)) || requireBoolean(name, value);
  }

  /** Returns a number that is not negative. As text, a time may have a unit. */
  public double number(String name, double fallback) {
    JSObject value = any(name);
    double number = value == null ? fallback : numberOf(value);
    require(number >= 0, name, value, "a number from 0 up");
    return number;
  }

  /** Returns a whole number from {@code least} up, or infinity. */
  public double count(String name, double fallback, int least) {
    JSObject value = any(name);
    double count = value == null ? fallback : numberOf(value);
    require(
        count >= least && count == Math.floor(count),
        name,
        value,
        "a whole number from " + least + " up");
    return count;
  }

  /** Returns a number from 0 to 1. */
  public double share(String name, double fallback) {
    double share = number(name, fallback);
    require(share <= 1, name, any(name), "a number from 0 to 1");
    return share;
  }

  /** Returns the strings of an array, or the words of a text. */
  public List<String> list(String name) {
    JSObject value = any(name);
    if (Js.isText(value)) {
      return Words.split(Js.asText(value));
    }
    List<String> items = new ArrayList<>();
    if (value != null) {
      Js.oneOrMany(value).forEach(item -> items.add(requireText(name, item)));
    }
    return items;
  }

  /** Throws if the object holds a name that nobody asked for. */
  public void finish() {
    for (String name : Js.keys(source)) {
      if (!known.contains(name) && Js.get(source, name) != null) {
        throw UsherException.invalid(
            "option", name, "one of " + String.join(", ", new LinkedHashSet<>(known)));
      }
    }
  }

  /** Returns a number, or the amount that a text spells; else NaN. */
  public static double numberOf(@Nullable JSObject value) {
    return Js.isNumber(value) ? Js.number(value) : Amounts.parse(Errors.describe(value));
  }
}

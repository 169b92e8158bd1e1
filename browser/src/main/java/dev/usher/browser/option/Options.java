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
    if (source != null && !Js.isObject(source)) {
      throw invalid(what, source, "an object");
    }
    this.source = source;
  }

  /** Returns the error for a value that will not do. */
  public static UsherException invalid(String what, @Nullable JSObject given, String expected) {
    return UsherException.invalid(what, Errors.describe(given), expected);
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
    if (!Js.isText(value) || Js.text(value).strip().isEmpty()) {
      throw invalid(what, value, "text that is not empty");
    }
    return Js.text(value).strip();
  }

  /** Returns the position of {@code value} among the comma-separated {@code choices}. */
  public static int requireChoice(String what, @Nullable JSObject value, String choices) {
    int position = Words.split(choices).indexOf(Words.normalize(Errors.describe(value)));
    if (position < 0) {
      throw invalid(what, value, "one of " + choices);
    }
    return position;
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
    try {
      value = Js.isText(value) ? Js.parseJson(Js.text(value)) : value;
    } catch (RuntimeException notJson) {
      throw invalid(name, value, "JSON");
    }
    return new Options(name, value).source;
  }

  /** Returns a flag. An attribute that is present and empty is true. */
  public boolean flag(String name, boolean fallback) {
    JSObject value = any(name);
    if (value == null) {
      return fallback;
    }
    String word = Words.normalize(Errors.describe(value));
    return word.isEmpty()
        || word.equals(Words.normalize(name))
        || requireChoice(name, value, "true, false") == 0;
  }

  /** Returns a number that is not negative. As text, a time may have a unit. */
  public double number(String name, double fallback) {
    JSObject value = any(name);
    double number = value == null ? fallback : numberOf(value);
    if (!(number >= 0)) {
      throw invalid(name, value, "a number from 0 up");
    }
    return number;
  }

  /** Returns a whole number from {@code least} up, or infinity. */
  public double count(String name, double fallback, int least) {
    JSObject value = any(name);
    double count = value == null ? fallback : numberOf(value);
    if (count < least || count != Math.floor(count)) {
      throw invalid(name, value, "a whole number from " + least + " up");
    }
    return count;
  }

  /** Returns a number from 0 to 1. */
  public double share(String name, double fallback) {
    double share = number(name, fallback);
    if (share > 1) {
      throw invalid(name, any(name), "a number from 0 to 1");
    }
    return share;
  }

  /** Returns the strings of an array, or the words of a text. */
  public List<String> list(String name) {
    JSObject value = any(name);
    if (Js.isText(value)) {
      return Words.split(Js.text(value));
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

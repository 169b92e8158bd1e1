package dev.usher.browser.options;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Amounts;
import dev.usher.core.text.Words;
import dev.usher.spi.UsherException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Checks of single values. Each error names the option, the value and what would do. */
public final class Require {
  private static final List<String> PRIORITIES =
      List.of("highest", "high", "normal", "low", "lowest");
  private static final List<String> RELS =
      List.of("preconnect", "dns-prefetch", "preload", "modulepreload", "prefetch", "prerender");

  private Require() {}

  /** Returns {@code value} in the one form of the option's kind, such as a number for a time. */
  public static JSObject of(Option option, @Nullable JSObject given) {
    String name = option.key();
    JSObject value = given == null ? Js.undefined() : given;
    return switch (option.kind()) {
      case TEXT -> Js.of(text(name, value));
      case CODE -> that(Js.isText(value), name, value, "text");
      case FOLDER -> Js.of(withSlash(text(name, value)));
      case FLAG -> Js.of(flag(name, value));
      case TIME -> Js.of(atLeastZero(name, value, timeOf(value)));
      case NUMBER -> Js.of(atLeastZero(name, value, numberOf(value)));
      case SHARE -> Js.of(share(name, value));
      case COUNT -> Js.of(count(name, value, 0));
      case LIMIT -> Js.of(count(name, value, 1));
      case PRIORITY -> Js.of(priority(value));
      case LIST -> list(name, value, Words::split);
      case URLS -> list(name, value, Words::splitUrls);
      case OBJECT -> objectOrJson(name, value);
      case FUNCTION -> function(name, value);
      case CHECK -> Js.isFunction(value) ? value : Js.of(text(name, value));
      case RETRY -> retry(value);
      case SIGNAL -> that(Js.has(value, "addEventListener"), name, value, "an AbortSignal");
      case ELEMENT -> that(Js.isInstance(value, "Element"), name, value, "an element");
      case REL -> Js.of(choice(name, value, RELS));
      case ORDER -> Js.of(choice(name, value, List.of("strict", "weighted")));
      case TRIGGER, ATTRIBUTE -> value;
    };
  }

  /** Returns the error for a value that will not do. */
  public static UsherException invalid(String what, @Nullable JSObject given, String expected) {
    return UsherException.invalid(what, Errors.describe(given), expected);
  }

  /** Returns {@code given}, which must be there and be {@code good}. */
  public static JSObject that(
      boolean good, String what, @Nullable JSObject given, String expected) {
    if (!good || given == null) {
      throw invalid(what, given, expected);
    }
    return given;
  }

  /** Returns {@code value}, which must be an object or be left out. */
  public static @Nullable JSObject object(String what, @Nullable JSObject value) {
    return value == null ? null : that(Js.isObject(value), what, value, "an object");
  }

  /** Returns {@code value}, which must be a function. */
  public static JSObject function(String what, @Nullable JSObject value) {
    return that(Js.isFunction(value), what, value, "a function");
  }

  /** Returns {@code value}, which must be a string that is not blank, trimmed. */
  public static String text(String what, @Nullable JSObject value) {
    that(Js.isText(value) && !Js.asText(value).isBlank(), what, value, "text that is not empty");
    return Js.asText(value).strip();
  }

  /** Returns the one of {@code choices} that {@code value} spells. */
  public static String choice(String what, @Nullable JSObject value, List<String> choices) {
    String word = Words.normalize(Errors.describe(value));
    that(choices.contains(word), what, value, "one of " + String.join(", ", choices));
    return word;
  }

  /** Returns whether {@code value}, which must spell true or false, is true. */
  public static boolean bool(String what, @Nullable JSObject value) {
    return choice(what, value, List.of("true", "false")).equals("true");
  }

  /** Returns the level that {@code value} names. */
  public static int priority(@Nullable JSObject value) {
    int named = Js.isText(value) ? PRIORITIES.indexOf(Words.normalize(Js.asText(value))) : -1;
    double level = named >= 0 ? named : numberOf(value);
    if (level >= 0 && level == (int) level) {
      return (int) level;
    }
    throw invalid(
        "priority", value, String.join(", ", PRIORITIES) + " or a whole number from 0 up");
  }

  private static String withSlash(String folder) {
    return folder.endsWith("/") ? folder : folder + "/";
  }

  private static boolean flag(String name, JSObject value) {
    String word = Words.normalize(Errors.describe(value));
    return word.isEmpty() || word.equals(Words.normalize(name)) || bool(name, value);
  }

  private static double atLeastZero(String name, JSObject value, double number) {
    that(number >= 0, name, value, "a number from 0 up");
    return number;
  }

  private static double share(String name, JSObject value) {
    double share = atLeastZero(name, value, numberOf(value));
    that(share <= 1, name, value, "a number from 0 to 1");
    return share;
  }

  private static double count(String name, JSObject value, int least) {
    double count = numberOf(value);
    that(
        count >= least && count == Math.floor(count),
        name,
        value,
        "a whole number from " + least + " up");
    return count;
  }

  private static JSObject list(String name, JSObject value, Function<String, List<String>> split) {
    return Js.isText(value)
        ? Js.array(split.apply(Js.asText(value)), Js::of)
        : Js.array(Js.oneOrMany(value), item -> Js.of(text(name, item)));
  }

  private static JSObject objectOrJson(String name, JSObject value) {
    JSObject parsed = value;
    if (Js.isText(value)) {
      try {
        parsed = Js.parseJson(Js.asText(value));
      } catch (RuntimeException notJson) {
        throw invalid(name, value, "JSON");
      }
    }
    return Objects.requireNonNullElse(object(name, parsed), Js.object());
  }

  private static JSObject retry(JSObject value) {
    if (!Js.isObject(value) && !Errors.describe(value).contains("{")) {
      return Js.of(count("retry", value, 0));
    }
    JSObject policy = objectOrJson("retry", value);
    new Options(Scope.RETRY, policy).checkAll();
    return policy;
  }

  private static double timeOf(@Nullable JSObject value) {
    return Js.isNumber(value) ? Js.number(value) : Amounts.parse(Errors.describe(value));
  }

  /** A unit makes it a time, which is no number. */
  private static double numberOf(@Nullable JSObject value) {
    return Js.isText(value) && Words.normalize(Js.asText(value)).endsWith("s")
        ? Double.NaN
        : timeOf(value);
  }
}

package dev.usher.core.trigger;

import dev.usher.core.text.Amounts;
import dev.usher.spi.Trigger;
import dev.usher.spi.TriggerFactory;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The trigger grammar.
 *
 * <pre>
 * series := any ("then" any)*
 * any    := all ("or" all)*
 * all    := atom ("and" atom)*
 * atom   := "(" series ")" | number ("ms" | "s") | name ["(" argument ")"]
 * </pre>
 *
 * <p>An argument runs to the matching parenthesis. Those inside quotes or after a backslash do not
 * count, so any CSS selector can be one.
 */
public final class TriggerParser {
  /** The most characters in one trigger. */
  public static final int MAX_LENGTH = 2000;

  /** The most parentheses that may be open at once. */
  public static final int MAX_NESTING = 32;

  private static final String SERIES = "then";
  private static final String ANY = "or";
  private static final String ALL = "and";

  private final String text;
  private final Function<String, TriggerFactory> factories;
  private String canonical = "";
  private int at;
  private int depth;
  private double headStart;

  private TriggerParser(String text, Function<String, TriggerFactory> factories) {
    this.text = text;
    this.factories = factories;
  }

  /**
   * Parses {@code text}, finding the meaning of each name in {@code factories}.
   *
   * @throws UsherException with code {@code invalid}, saying what was expected where
   */
  public static Trigger parse(String text, Function<String, TriggerFactory> factories) {
    return parse(text, factories, 0);
  }

  /**
   * As {@link #parse(String, Function)}, with {@code headStart} off each time that no {@code then}
   * precedes.
   */
  public static Trigger parse(
      String text, Function<String, TriggerFactory> factories, double headStart) {
    TriggerParser parser = new TriggerParser(text, factories);
    parser.headStart = headStart;
    return parser.whole();
  }

  /** Returns a key that is the same for spellings that differ only in spacing or letter case. */
  public static String keyOf(String text) {
    TriggerParser parser = new TriggerParser(text, name -> argument -> Wait::fire);
    parser.whole();
    return parser.canonical;
  }

  private Trigger whole() {
    if (text.length() > MAX_LENGTH) {
      throw UsherException.invalid(
          "trigger", text.substring(0, 40), "at most " + MAX_LENGTH + " characters");
    }
    Trigger trigger = chain(SERIES);
    if (!peek().isEmpty()) {
      throw expected("and, or, then");
    }
    return trigger;
  }

  private Trigger chain(String operator) {
    List<Trigger> parts = new ArrayList<>();
    double ofFirstPart = headStart;
    do {
      parts.add(operator.equals(ALL) ? atom() : chain(operator.equals(SERIES) ? ANY : ALL));
      headStart = operator.equals(SERIES) ? 0 : headStart;
    } while (take(operator));
    headStart = ofFirstPart;
    if (parts.size() == 1) {
      return parts.get(0);
    }
    if (operator.equals(SERIES)) {
      return Triggers.series(parts);
    }
    return operator.equals(ANY) ? Triggers.any(parts) : Triggers.all(parts);
  }

  private Trigger atom() {
    if (take("(")) {
      if (++depth > MAX_NESTING) {
        throw expected("at most " + MAX_NESTING + " nested groups");
      }
      Trigger group = chain(SERIES);
      depth--;
      if (!take(")")) {
        throw expected("and, or, then or )");
      }
      return group;
    }
    String word = peek();
    if (word.isEmpty() || word.equals(")")) {
      throw expected("a trigger");
    }
    take(word);
    if (!".0123456789".contains(word.substring(0, 1))) {
      return factories.apply(word).create(take("(") ? argument() : "");
    }
    String duration = word + (take("ms") ? "ms" : "") + (take("s") ? " s" : "");
    double delay = Amounts.parse(duration);
    if (Double.isNaN(delay) || !duration.endsWith("s")) {
      throw UsherException.invalid("trigger", duration, "a time such as 250ms or 2s");
    }
    return Triggers.after(Math.max(0, delay - headStart));
  }

  private String argument() {
    int start = at;
    int open = 1;
    char quote = 0;
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next == '\\') {
        at++;
      } else if (quote != 0) {
        quote = next == quote ? 0 : quote;
      } else if (next == '"' || next == '\'') {
        quote = next;
      } else if (next == '(') {
        open++;
      } else if (next == ')' && --open == 0) {
        String argument = text.substring(start, at - 1).strip();
        canonical += argument + ")";
        return argument;
      }
    }
    at = text.length();
    throw expected(")");
  }

  /** Skips white space, and returns the next parenthesis or word; nothing at the end. */
  private String peek() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    int end = at;
    while (end < text.length() && !endsWord(text.charAt(end))) {
      end++;
    }
    return text.substring(at, Math.min(Math.max(end, at + 1), text.length()))
        .toLowerCase(Locale.ROOT);
  }

  private boolean take(String token) {
    boolean found = peek().equals(token);
    if (found) {
      canonical += token;
      // Lower case can be longer than the original, as with the Turkish dotted I.
      at = Math.min(at + token.length(), text.length());
    }
    return found;
  }

  private static boolean endsWord(char character) {
    return isSpace(character) || character == '(' || character == ')';
  }

  private static boolean isSpace(char character) {
    return character <= ' ' || character == '\u00a0';
  }

  private UsherException expected(String what) {
    return UsherException.invalid("trigger", text, what + " at character " + (at + 1));
  }
}

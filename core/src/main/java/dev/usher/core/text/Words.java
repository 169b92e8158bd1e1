package dev.usher.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Words as people type them. */
public final class Words {
  private static final String SPACE = " \t\n\r\f\u00a0";

  private Words() {}

  /** Returns the form in which names are compared: trimmed and in lower case. */
  public static String normalize(String word) {
    return word.strip().toLowerCase(Locale.ROOT);
  }

  /** Splits a list at white space and commas. */
  public static List<String> split(String text) {
    return split(text, "," + SPACE);
  }

  /**
   * Splits a list of URLs. A comma can be part of one, so it separates only at the end of a word or
   * ahead of a scheme or a slash.
   */
  public static List<String> splitUrls(String text) {
    String spaced = text + " ";
    for (String next : List.of(" ", "\n", "\r", "\t", "/", "http:", "https:")) {
      spaced = spaced.replace("," + next, " " + next);
    }
    return split(spaced, SPACE);
  }

  /** Splits at any of the characters in {@code separators}, and leaves out empty parts. */
  public static List<String> split(String text, String separators) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || separators.contains(text.substring(end, end + 1))) {
        if (end > start) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  /** Returns whether one slip of the keys, and no less, turns {@code meant} into {@code typed}. */
  public static boolean isTypo(String typed, String meant) {
    int at = 0;
    while (at < typed.length() && meant.startsWith(typed.substring(0, at + 1))) {
      at++;
    }
    String left = typed.substring(at);
    String right = meant.substring(at);
    boolean swapped =
        left.length() > 1 && right.equals(left.substring(1, 2) + head(left) + tail(tail(left)));
    return !left.equals(right)
        && (swapped
            || tail(left).equals(right)
            || left.equals(tail(right))
            || tail(left).equals(tail(right)));
  }

  private static String head(String text) {
    return text.substring(0, 1);
  }

  private static String tail(String text) {
    return text.isEmpty() ? text : text.substring(1);
  }
}

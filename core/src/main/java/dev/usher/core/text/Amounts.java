package dev.usher.core.text;

/** Numbers and durations. {@code Double.parseDouble} would cost 18 KB. */
public final class Amounts {
  private Amounts() {}

  /**
   * Reads a decimal number with an optional unit, such as {@code 3}, {@code 250ms} or {@code 1.5
   * s}. Seconds become milliseconds.
   *
   * @return NaN if the text is anything else
   */
  public static double parse(String text) {
    String amount = Words.normalize(text);
    double digits = Double.NaN;
    double divisor = 1;
    boolean fraction = false;
    int at = 0;
    for (; at < amount.length(); at++) {
      int digit = amount.charAt(at) - '0';
      if (digit >= 0 && digit <= 9) {
        digits = (digits > 0 ? digits * 10 : 0) + digit;
        divisor *= fraction ? 10 : 1;
      } else if (amount.charAt(at) == '.' && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    String unit = amount.substring(at).strip();
    if (unit.equals("s")) {
      return digits * 1000 / divisor;
    }
    return unit.isEmpty() || unit.equals("ms") ? digits / divisor : Double.NaN;
  }
}

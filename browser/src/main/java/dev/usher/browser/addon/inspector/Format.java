package dev.usher.browser.addon.inspector;

import org.teavm.jso.JSBody;

/** Figures in words. */
final class Format {
  private Format() {}

  static String time(double millis) {
    return millis < 999.5 ? round(millis, 1) + " ms" : round(millis / 1000, 100) + " s";
  }

  static String bytes(double bytes) {
    if (bytes < 1000) {
      return bytes + " B";
    }
    return bytes < 999_950 ? round(bytes / 1000, 10) + " kB" : round(bytes / 1e6, 10) + " MB";
  }

  @JSBody(params = "count", script = "return count.toLocaleString('en');")
  static native String count(int count);

  private static double round(double value, double parts) {
    return Math.floor(value * parts + 0.5) / parts;
  }
}

package dev.usher.bundler.samples;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

public final class Values {
  private static final Log LOG = new Log();

  private Values() {}

  public static String start() {
    for (int a : new int[] {0, 7, -7, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
      for (int b : new int[] {1, -2, 33, Integer.MAX_VALUE}) {
        LOG.say((a + b) + " " + (a - b) + " " + a * b + " " + a / b + " " + a % b + " " + -a);
        LOG.say((a << b) + " " + (a >> b) + " " + (a >>> b) + " " + (a & b) + " " + (a ^ b));
        LOG.say(a * 1000 + " " + (byte) a + " " + (short) a + " " + (int) (char) a + " " + (a + 1));
        LOG.say(Integer.compare(a, b)).say(Math.abs(a)).say(Math.min(a, b));
      }
    }
    double[] doubles = {0, -0.0, 1.5, -2.5, 1e300, Double.NaN, Double.NEGATIVE_INFINITY};
    for (double a : doubles) {
      LOG.say((int) a).say(Double.isNaN(a)).say(Double.isFinite(a)).say((int) Math.floor(a / 2));
      for (double b : doubles) {
        LOG.say("" + (a < b) + (a <= b) + (a > b) + (a >= b) + (a == b) + !(a < b) + !(a >= b));
        LOG.say(Double.compare(a, b));
      }
    }
    for (String text : List.of("", " ", "Hello, World ", "a.b.c")) {
      strings(text, text.isEmpty() ? null : "a.b.c");
    }
    for (Object boxed : new Object[] {"", 0.5, false, null, List.of()}) {
      LOG.say((boxed instanceof String) + " " + (boxed instanceof Double) + " " + (boxed == null));
      LOG.say((boxed instanceof Boolean) + " " + (boxed instanceof List<?>));
    }
    return LOG.toString();
  }

  private static void strings(String text, String other) {
    LOG.say(text.isEmpty()).say(text.isBlank()).say(text.length()).say(text.strip());
    LOG.say(text.equals(other)).say(Objects.equals(other, text)).say(other + other + 1 + 2.5);
    LOG.say(text.indexOf('.')).say(text.lastIndexOf("o")).say(text.indexOf("l", 3));
    LOG.say(text.contains("b")).say(text.startsWith("a")).say(text.endsWith(" "));
    LOG.say(text.toLowerCase(Locale.ROOT)).say(text.replace('.', '$')).say(text.replace(".", "$&"));
    LOG.say(Objects.requireNonNullElse(other, "none")).say(text.equalsIgnoreCase(other));
    LOG.say(text.compareTo("Z") < 0).say(String.valueOf((Object) other));
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      LOG.say(c + "/" + (c + 1) + "/" + (char) (c + 1) + "/" + text.substring(i, text.length()));
    }
  }
}

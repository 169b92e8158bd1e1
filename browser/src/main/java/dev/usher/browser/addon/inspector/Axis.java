package dev.usher.browser.addon.inspector;

/** The waterfall's scale: {@code ticks} steps of a round length from {@code start}. */
record Axis(double start, double step, int ticks) {
  private static final double WANTED_TICKS = 6;

  /** Returns a scale that holds both times. It starts at 0 unless that would waste half of it. */
  static Axis covering(double first, double last) {
    double from = first > last / 2 ? first : 0;
    double least = Math.max(1, (last - from) / WANTED_TICKS);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double factor = Math.ceil(least / power);
    double step = power * (factor <= 2 ? factor : factor <= 5 ? 5 : 10);
    double start = Math.floor(from / step) * step;
    return new Axis(start, step, (int) Math.floor((last - start) / step) + 1);
  }

  /** Returns where a time lies, from 0 to 100 if it is on the scale. */
  double percent(double time) {
    return (time - start) / (step * ticks) * 100;
  }

  String label(int tick) {
    double time = start + tick * step;
    return time >= 1000 || step >= 1000 ? time / 1000 + " s" : time + " ms";
  }
}

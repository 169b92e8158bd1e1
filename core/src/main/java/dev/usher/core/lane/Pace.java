package dev.usher.core.lane;

import java.util.ArrayList;
import java.util.List;

/** The arithmetic of a lane's interval and sliding window. It schedules nothing. */
final class Pace {
  private final List<Moment> starts = new ArrayList<>();
  private double lastStart = Double.NEGATIVE_INFINITY;

  /** Returns how long the next start must wait; zero or less if it need not. */
  double delay(LaneSettings settings, double now) {
    double next = lastStart + settings.interval;
    if (starts.size() >= settings.limit) {
      next =
          Math.max(next, starts.get(starts.size() - (int) settings.limit).time + settings.window);
    }
    return next - now;
  }

  /** Returns how many starts are allowed right now. */
  double allowance(LaneSettings settings, double now) {
    if (delay(settings, now) > 0) {
      return 0;
    }
    forgetOld(settings, now);
    return settings.interval > 0 ? 1 : settings.limit - starts.size();
  }

  void record(LaneSettings settings, double now) {
    lastStart = now;
    forgetOld(settings, now);
    if (settings.limit < Double.POSITIVE_INFINITY) {
      starts.add(new Moment(now));
    }
  }

  private void forgetOld(LaneSettings settings, double now) {
    while (!starts.isEmpty() && starts.get(0).time + settings.window <= now) {
      starts.remove(0);
    }
  }
}

package dev.usher.browser.runtime;

import dev.usher.browser.builtin.network.RequestMonitor;
import dev.usher.browser.job.JsTriggers;
import dev.usher.browser.options.Option;
import dev.usher.browser.options.Options;
import dev.usher.browser.options.Scope;
import dev.usher.core.job.Engine;
import dev.usher.core.lane.Lane;
import dev.usher.core.lane.LaneSettings;
import org.teavm.jso.JSObject;

/** Reads the settings of a lane. Those left out stay as they are, and a wrong one changes none. */
final class LaneReader {
  private LaneReader() {}

  static void apply(Engine engine, JsTriggers triggers, Lane lane, JSObject changes) {
    Options options = new Options(Scope.LANE, changes);
    options.checkAll();
    LaneSettings old = lane.settings();
    LaneSettings next = new LaneSettings();
    next.concurrency = options.number(Option.CONCURRENCY, old.concurrency);
    next.interval = options.number(Option.INTERVAL, old.interval);
    next.limit = options.number(Option.LIMIT, old.limit);
    next.window = options.number(Option.WINDOW, old.window);
    next.maxQueued = options.number(Option.MAX_QUEUED, old.maxQueued);
    next.weighted =
        options.has(Option.ORDER) ? "weighted".equals(options.text(Option.ORDER)) : old.weighted;
    next.yields = options.has(Option.YIELDS) ? options.flag(Option.YIELDS) : old.yields;
    next.when =
        options.has(Option.LANE_WHEN) ? triggers.read(options.value(Option.LANE_WHEN)) : old.when;
    if (options.has(Option.SHARE_WITH_PAGE)
        ? options.flag(Option.SHARE_WITH_PAGE)
        : old.pageRequests != null) {
      next.pageRequests =
          RequestMonitor.start(engine.host(), () -> engine.setting(Option.COUNT_REQUESTS.key()));
    }
    lane.configure(next);
  }
}

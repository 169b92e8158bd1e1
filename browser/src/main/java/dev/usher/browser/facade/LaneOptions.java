package dev.usher.browser.facade;

import dev.usher.browser.network.RequestMonitor;
import dev.usher.browser.option.Options;
import dev.usher.core.job.Engine;
import dev.usher.core.lane.Lane;
import dev.usher.core.lane.LaneSettings;
import org.teavm.jso.JSObject;

/** Reads the settings of a lane. Those left out stay as they are, and a wrong one changes none. */
final class LaneOptions {
  private LaneOptions() {}

  static void apply(Engine engine, JsTriggers triggers, Lane lane, JSObject changes) {
    Options options = new Options("lane settings", changes);
    LaneSettings old = lane.settings();
    LaneSettings next = new LaneSettings();
    next.concurrency = options.count("concurrency", old.concurrency, 1);
    next.interval = options.number("interval", old.interval);
    next.limit = options.count("limit", old.limit, 1);
    next.window = options.number("window", old.window);
    next.maxQueued = options.count("maxQueued", old.maxQueued, 0);
    JSObject order = options.any("order");
    next.weighted =
        order == null
            ? old.weighted
            : Options.requireChoice("order", order, "strict, weighted").equals("weighted");
    next.yields = options.flag("yields", old.yields);
    JSObject when = options.any("when");
    next.when = when == null ? old.when : triggers.read(when);
    boolean shareWithPage = options.flag("shareWithPage", old.pageRequests != null);
    options.finish();
    if (shareWithPage) {
      next.pageRequests =
          RequestMonitor.start(engine.host(), () -> engine.settings().get("countRequests"));
    }
    lane.configure(next);
  }
}

package dev.usher.browser.trigger;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.dom.DomElement;
import dev.usher.browser.js.Js;
import dev.usher.browser.network.RequestMonitor;
import dev.usher.browser.network.WorkerMonitor;
import dev.usher.browser.option.Options;
import dev.usher.core.idle.RequestLog;
import dev.usher.spi.Host;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Trigger;
import dev.usher.spi.Wait;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The trigger {@code network-idle}, with the settings {@code quiet}, {@code tolerate}, {@code
 * ignore}, {@code stale} and {@code timeout}.
 */
public final class NetworkIdlePlugin implements Plugin {
  /** Images and the worker announce nothing, so the sources are polled while somebody waits. */
  private static final double POLL_MS = 50;

  @Override
  public String name() {
    return "network-idle";
  }

  @Override
  public void install(Registry registry) {
    registry.trigger(
        "network-idle",
        argument -> new Silence(registry, Arguments.settings(registry, "networkIdle", argument)));
  }

  private static final class Silence implements Trigger {
    private final Registry registry;
    private final double quiet;
    private final double tolerate;
    private final double stale;
    private final double timeout;
    private final List<String> ignore;

    Silence(Registry registry, Options settings) {
      this.registry = registry;
      quiet = settings.number("quiet", 200);
      tolerate = settings.count("tolerate", 0, 0);
      ignore = settings.list("ignore");
      stale = settings.number("stale", RequestLog.MAX_AGE_MS);
      timeout = settings.number("timeout", 10_000);
      settings.finish();
    }

    @Override
    public void arm(Wait wait) {
      Host host = wait.host();
      RequestMonitor page = RequestMonitor.start(host, () -> registry.setting("countRequests"));
      WorkerMonitor worker = new WorkerMonitor(quiet, stale);
      // Nothing is known of the time before, and the worker has yet to answer.
      double earliest = host.now() + Math.max(quiet, POLL_MS);
      Arguments.setDeadline(wait, timeout);
      Polling.until(
          wait,
          POLL_MS,
          () -> {
            Set<String> busy = new HashSet<>(page.recent(quiet, stale));
            worker.poll(busy);
            return host.now() >= earliest && Dom.isLoaded() && isQuiet(busy);
          });
    }

    /** The sources overlap, so requests are told apart by their URL. */
    private boolean isQuiet(Set<String> busy) {
      for (DomElement image : Dom.all("img:not([loading=lazy])")) {
        if (!Js.has(image, "complete")) {
          busy.add(Js.text(Js.get(image, "src")));
        }
      }
      for (Job job : registry.jobs()) {
        String url = job.url();
        if (url != null && job.state() == JobState.FETCHING) {
          busy.add(url);
        }
      }
      ignore.forEach(part -> busy.removeIf(url -> url.contains(part)));
      return busy.size() <= tolerate;
    }
  }
}

package dev.usher.browser.job;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.agenda.Faults;
import dev.usher.core.job.JobRecord;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.Event;
import dev.usher.spi.Host;
import dev.usher.spi.Listener;
import java.util.Objects;
import org.teavm.jso.JSObject;

/** Running totals of some jobs' progress, so that a report costs the same for any number. */
final class Tally {
  private final Host host;
  private final JSObject callback;
  private final int count;
  private double loaded;
  private double total;
  private int settled;

  Tally(Host host, JSObject callback, int count) {
    this.host = host;
    this.callback = callback;
    this.count = count;
  }

  /** Returns the listener of one job, which adds its changes and reports the totals. */
  Listener newPart() {
    return new Part();
  }

  private void report() {
    JSObject progress = Js.object("loaded", Js.of(loaded));
    Js.set(progress, "total", Js.of(total));
    Js.set(progress, "settled", Js.of(settled));
    Js.set(progress, "count", Js.of(count));
    Faults.guard(host, "onProgress", () -> Functions.call(callback, progress));
  }

  private final class Part implements Listener {
    private double ownLoaded;
    private double ownTotal;

    @Override
    public void on(Event event) {
      boolean ended =
          event.kind() == Event.Kind.STATE && Objects.requireNonNull(event.state()).isFinal();
      if (ended || event.kind() == Event.Kind.PROGRESS) {
        JobRecord record = ((LiveJob) Objects.requireNonNull(event.job())).record();
        // In a list, an item of unknown length counts with what it has so far.
        double expected = Math.max(record.total(), count > 1 ? record.loaded() : 0);
        loaded += record.loaded() - ownLoaded;
        total += expected - ownTotal;
        settled += ended ? 1 : 0;
        ownLoaded = record.loaded();
        ownTotal = expected;
        report();
      }
    }
  }
}

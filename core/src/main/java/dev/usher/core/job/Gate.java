package dev.usher.core.job;

import dev.usher.core.trigger.Arming;
import dev.usher.spi.Host;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A trigger that several jobs wait behind. It is armed while any of them does, and once open it
 * stays open for those that come later.
 */
public final class Gate {
  private final Trigger trigger;
  private final String description;
  private final Set<LiveJob> jobs = new LinkedHashSet<>();
  private @Nullable Arming arming;
  private boolean open;
  private boolean urgent;

  /** Creates a closed gate. {@code description} is how {@code explain} names its trigger. */
  public Gate(Trigger trigger, String description) {
    this.trigger = trigger;
    this.description = description;
  }

  String description() {
    return description;
  }

  boolean isOpen() {
    return open;
  }

  boolean isUrgent() {
    return urgent;
  }

  void join(LiveJob job, Host host) {
    jobs.add(job);
    if (arming == null && !open) {
      arming = new Arming(host, () -> new ArrayList<>(jobs), this::onAnswer);
      arming.start(trigger);
    }
  }

  void leave(LiveJob job) {
    Arming unwanted = arming;
    if (jobs.remove(job) && jobs.isEmpty() && unwanted != null) {
      arming = null;
      unwanted.cancel();
    }
  }

  private void onAnswer(Arming answer) {
    UsherException error = answer.error();
    urgent = answer.isUrgent();
    if (error != null) {
      List.copyOf(jobs).forEach(job -> job.fail(error));
    } else if (urgent) {
      open();
    } else {
      answer.host().whenActive(this::open);
    }
  }

  private void open() {
    open = true;
    List.copyOf(jobs).forEach(LiveJob::step);
  }
}

package dev.usher.core.trigger;

import dev.usher.spi.Host;
import dev.usher.spi.Job;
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
public final class Gate implements ArmedWait.Subject {
  private final Trigger trigger;
  private final String description;
  private final Set<Waiter> jobs = new LinkedHashSet<>();
  private final Set<Waiter> hurried = new LinkedHashSet<>();
  private @Nullable ArmedWait wait;
  private boolean open;
  private boolean urgent;

  /** A job, as its gate sees it. */
  public interface Waiter extends Job {
    /** Looks whether it can move on. */
    void step();

    /** Ends it with {@code failure}, unless it has ended. */
    void fail(UsherException failure);

    /** Stops waiting for calm, and returns the jobs that should therefore stop too. */
    List<Waiter> hurry();

    /** Returns whether it will end without any further consent or trigger. */
    boolean isOnItsWay();
  }

  /** Creates a closed gate. {@code description} is how {@code explain} names its trigger. */
  public Gate(Trigger trigger, String description) {
    this.trigger = trigger;
    this.description = description;
  }

  /** Returns its trigger in words. */
  public String description() {
    return description;
  }

  /** Returns whether its trigger has fired. */
  public boolean isOpen() {
    return open;
  }

  /** Returns whether the visitor is waiting for its jobs. */
  public boolean isUrgent() {
    return urgent;
  }

  /** Adds a job, and arms the trigger if it is the first. */
  public void join(Waiter job, Host host) {
    jobs.add(job);
    if (wait == null && !open) {
      wait = new ArmedWait(host, this, this::onAnswer);
      wait.start(trigger);
    }
  }

  /** Takes a job out, and disarms the trigger if it was the last. */
  public void leave(Waiter job) {
    ArmedWait unwanted = wait;
    if (jobs.remove(job) && jobs.isEmpty() && unwanted != null) {
      wait = null;
      unwanted.cancel();
    }
  }

  @Override
  public List<Job> jobs() {
    return new ArrayList<>(jobs);
  }

  /** The hurried jobs are kept, since the links to them go when their dependencies end. */
  @Override
  public List<Job> hurry() {
    hurried.addAll(jobs);
    List<Waiter> found = new ArrayList<>(hurried);
    List<Job> onTheirWay = new ArrayList<>();
    for (int next = 0; next < found.size(); next++) {
      Waiter job = found.get(next);
      for (Waiter other : job.hurry()) {
        if (hurried.add(other)) {
          found.add(other);
        }
      }
      if (job.isOnItsWay()) {
        onTheirWay.add(job);
      }
    }
    hurried.removeIf(job -> job.state().isFinal());
    return onTheirWay;
  }

  private void onAnswer(ArmedWait answer) {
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
    List.copyOf(jobs).forEach(Waiter::step);
  }
}

package dev.usher.testkit;

import dev.usher.spi.Host;
import dev.usher.spi.UsherException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/** A host whose time passes only when the test says so. Nothing runs until the test lets it. */
public final class FakeHost implements Host {
  private static final int MAX_STEPS = 50_000_000;

  private final Random random;
  private final Queue<Runnable> microtasks = new ArrayDeque<>();
  private final PriorityQueue<Timer> timers =
      new PriorityQueue<>(Comparator.comparingDouble(Timer::at).thenComparingLong(Timer::number));
  private final List<Runnable> untilActive = new ArrayList<>();
  private final List<UsherException> reported = new ArrayList<>();
  private double now;
  private double lastInput = Double.NEGATIVE_INFINITY;
  private long timersSet;
  private long tasksRun;
  private boolean prerendering;

  /** Creates a host at time 0 whose chance is the same in every run. */
  public FakeHost() {
    this(0);
  }

  /** Creates a host at time 0 whose chance follows from {@code seed}. */
  public FakeHost(long seed) {
    random = new Random(seed);
  }

  /** Runs all that is due now. */
  public void flush() {
    advance(0);
  }

  /**
   * Lets {@code millis} pass, running each timer at its own time.
   *
   * @throws IllegalStateException if the code under test keeps scheduling without end
   */
  public void advance(double millis) {
    double until = now + millis;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      Timer first = timers.peek();
      if (!microtasks.isEmpty()) {
        microtasks.remove().run();
      } else if (first != null && first.at() <= Math.max(until, now)) {
        timers.remove();
        now = Math.max(now, first.at());
        tasksRun++;
        first.action().run();
      } else {
        now = Math.max(now, until);
        return;
      }
    }
    throw new IllegalStateException("Still busy after " + MAX_STEPS + " steps");
  }

  /** Lets {@code millis} pass with nothing running, as a long task or a frozen tab does. */
  public void stall(double millis) {
    now += millis;
  }

  /** Notes that the visitor typed, tapped or scrolled just now. */
  public void input() {
    lastInput = now;
  }

  /** Starts or ends prerendering. */
  public void setPrerendering(boolean prerendering) {
    this.prerendering = prerendering;
    List<Runnable> waiting = List.copyOf(untilActive);
    untilActive.clear();
    waiting.forEach(this::whenActive);
  }

  /** Returns how many timers, tasks and microtasks are scheduled. */
  public int pending() {
    return timers.size() + microtasks.size();
  }

  /** Returns how many tasks have run. Two actions that see one number share a task. */
  public long tasksRun() {
    return tasksRun;
  }

  /** Returns the errors that were logged. */
  public List<UsherException> reported() {
    return List.copyOf(reported);
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public double random() {
    return random.nextDouble();
  }

  @Override
  public Runnable schedule(double delay, Runnable action) {
    Timer timer = new Timer(now + Math.max(0, delay), timersSet++, action);
    timers.add(timer);
    return () -> timers.remove(timer);
  }

  @Override
  public void soon(Runnable action) {
    microtasks.add(action);
  }

  @Override
  public void afterYield(Runnable action) {
    schedule(0, action);
  }

  @Override
  public void whenActive(Runnable action) {
    if (prerendering) {
      untilActive.add(action);
    } else {
      action.run();
    }
  }

  @Override
  public double lastInput() {
    return lastInput;
  }

  @Override
  public void report(UsherException error) {
    reported.add(error);
  }

  private record Timer(double at, long number, Runnable action) {}
}

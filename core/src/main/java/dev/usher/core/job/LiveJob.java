package dev.usher.core.job;

import dev.usher.core.agenda.Faults;
import dev.usher.core.lane.Lane;
import dev.usher.core.lane.Ticket;
import dev.usher.core.text.Urls;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One caller's job. Whatever could let it move on calls {@link #step}, which looks at the present
 * facts and not at what changed, so it is safe to call at any time and in any order.
 */
public final class LiveJob implements Job {
  private static final double READY_POLL_MS = 50;

  /** Shared by the jobs that come after nothing, since a set weighs as much as a job. */
  private static final Set<String> NO_IDS = new LinkedHashSet<>();

  final int number;
  final JobSpec spec;
  final Lane lane;

  /** The ids of the dependencies that are not done yet. */
  final Set<String> awaited;

  /** When it came to the {@link Applier}. */
  double dueSince;

  boolean executes;
  @Nullable Ticket ticket;

  private final Engine engine;
  private final String when;
  private final Tries tries;
  private final JobRecord record = new JobRecord();
  private JobState state = JobState.WAITING;
  private @Nullable Work work;
  private @Nullable UsherException error;
  private @Nullable Runnable stopPolling;
  private @Nullable RuntimeException checkFault;

  LiveJob(Engine engine, JobSpec spec, int number) {
    this.engine = engine;
    this.spec = spec;
    this.number = number;
    when = spec.gate == null ? "now" : spec.gate.description();
    lane = engine.lane(spec.lane);
    tries = new Tries(spec);
    awaited = spec.after.isEmpty() ? NO_IDS : new LinkedHashSet<>();
  }

  @Override
  public String id() {
    return spec.id == null ? "#" + number : spec.id;
  }

  @Override
  public @Nullable String url() {
    return spec.url;
  }

  @Override
  public String type() {
    return spec.type;
  }

  @Override
  public JobState state() {
    return state;
  }

  @Override
  public @Nullable UsherException error() {
    return error;
  }

  @Override
  public String explain() {
    return Explanation.of(this, engine);
  }

  @Override
  public void cancel() {

    fail(new UsherException(ErrorCode.CANCELLED, "Cancelled"));
  }

  /** Returns what was asked for. Do not change it. */
  public JobSpec spec() {
    return spec;
  }

  /** Returns its trigger in words. */
  public String when() {
    return when;
  }

  /** Returns its level: 0 is the highest. */
  public int priority() {
    return spec.priority;
  }

  /** Changes its level. If it is queued it goes to the back of that level, or to the front. */
  public void reprioritize(int priority, boolean atFront) {
    boolean moves = atFront || priority != spec.priority;
    spec.priority = priority;
    if (ticket != null && moves) {
      leaveQueue();
      enqueue(atFront);
    }
    engine.applier.poke();
  }

  /** Returns its timings, attempts and bytes. */
  public JobRecord record() {
    return record;
  }

  void begin() {
    try {
      engine.table.add(this);
      moveTo(JobState.WAITING);
      if (spec.refusal != null) {
        throw spec.refusal;
      }
      work = engine.workFor(this);
      work.join(this);
      if (executes && spec.order != null) {
        spec.order.jobs.add(this);
      }
      engine.dependencies.add(this);
    } catch (RuntimeException thrown) {
      fail(Faults.blame("The loader of " + spec.type, thrown));
    }
    if (spec.gate != null) {
      spec.gate.join(this, engine.host);
    }
    step();
  }

  void step() {
    Work work = this.work;
    if (work == null) {
      return;
    }
    if (!hasConsent() && !hasRun()) {
      if (state != JobState.WAITING) {
        leaveQueue();
        moveTo(JobState.WAITING);
        work.dropIfUnwanted();
      }
      return;
    }
    if (state == JobState.WAITING) {
      if (!(isTriggered() || spec.preload) || !mayFetch() || isPresent()) {
        return;
      }
      if (work.phase == JobState.WAITING) {
        enter();
        return;
      }
    }
    if (state.isBefore(JobState.FETCHING) && work.phase != JobState.WAITING) {
      leaveQueue();
      moveTo(work.phase == JobState.FETCHING ? JobState.FETCHING : JobState.FETCHED);
    }
    if (state == JobState.FETCHING && isApplied()) {
      moveTo(JobState.FETCHED);
    }
    if (state == JobState.FETCHED && isTriggered() && awaited.isEmpty()) {
      if (spec.prefetch) {
        end(JobState.DONE, null);
      } else if (work.phase != JobState.FETCHED) {
        moveTo(JobState.APPLYING);
      } else if (executes) {
        engine.applier.add(this);
      } else {
        engine.agenda.add(this::apply);
      }
    }
    if (state == JobState.APPLYING && isApplied() && stopPolling == null) {
      awaitReady(work.value, engine.host.now());
    }
  }

  /** Runs the second phase, after a last look. */
  void apply() {
    Work work = this.work;
    if (work != null && state == JobState.FETCHED && work.phase == state && !isPresent()) {
      work.apply(this);
    }
  }

  /** Hears that the shared work failed: tries a mirror, backs off, or fails. */
  void attemptFailed(UsherException failure) {
    if (state.isFinal() || (state == JobState.WAITING && !(hasConsent() && mayFetch()))) {
      return;
    }
    if (!tries.advance(failure, engine.host)) {
      fail(failure);
      return;
    }
    engine.events.emit(Event.Kind.RETRY, this, failure.of(this));
    leaveQueue();
    // A task that was running when it lost its consent was left to end, but not to start again.
    moveTo(hasConsent() ? JobState.QUEUED : JobState.WAITING);
    if (state == JobState.QUEUED) {
      enqueue(true);
    }
  }

  void progress(double loaded, double total) {
    record.loaded = loaded;
    record.total = total;
    engine.events.emit(Event.Kind.PROGRESS, this, null);
  }

  /** Ends the job with {@code failure}, unless it has ended. */
  public void fail(UsherException failure) {
    if (!state.isFinal()) {
      error = failure.of(this);
      end(failure.code() == ErrorCode.CANCELLED ? JobState.CANCELLED : JobState.FAILED, null);
    }
  }

  void moveTo(JobState next) {
    state = next;
    record.enter(next, engine.host.now());
    if (executes) {
      engine.applier.remove(this);
    }
    engine.events.emit(Event.Kind.STATE, this, error);
    engine.dependencies.announce(this);
  }

  boolean isTriggered() {
    return spec.gate == null || spec.gate.isOpen() || isApplied();
  }

  boolean isUrgent() {
    return spec.gate == null || spec.gate.isUrgent() || spec.priority == 0;
  }

  boolean isApplied() {
    return work != null && work.phase == JobState.DONE;
  }

  /** Returns whether it is too late to hold the job back. */
  boolean hasRun() {
    return state == JobState.DONE
        || (state == JobState.APPLYING && (spec.task != null || isApplied()));
  }

  /** Tells the page that this job's script ran although its consent was being withdrawn. */
  void reportIfWithdrawn() {
    if (!hasConsent()) {
      engine.events.emit(Event.Kind.WITHDRAWN, this, null);
    }
  }

  boolean holdsPlace() {
    return !isApplied() && awaited.isEmpty() && hasConsent();
  }

  @Nullable LiveJob blockingJob() {
    return spec.order == null || !executes ? null : spec.order.blocking(this);
  }

  private boolean hasConsent() {
    return engine.consent().missing(spec.consent) == null;
  }

  private boolean mayFetch() {
    return awaited.isEmpty() || (executes && engine.dependencies.haveBegun(this));
  }

  private void enter() {
    if (lane.isFull()) {
      fail(new UsherException(ErrorCode.LIMIT, "Lane \"" + lane.name() + "\" is at maxQueued"));
    } else {
      moveTo(JobState.QUEUED);
      enqueue(false);
    }
  }

  private void enqueue(boolean atFront) {
    String url = tries.url();
    ticket =
        new Ticket(
            spec.priority,
            url == null ? "" : Urls.origin(url),
            tries.notBefore(),
            slot -> {
              ticket = null;
              record.attempts++;
              Known.present(work).start(this, url, slot);
            });
    lane.add(ticket, atFront);
  }

  private void leaveQueue() {
    if (ticket != null) {
      lane.remove(ticket);
      ticket = null;
    }
  }

  /** Returns whether there is nothing to load. The job then ends, once its dependencies have. */
  private boolean isPresent() {
    JobState before = state;
    boolean present = spec.present != null && !isApplied() && holds(spec.present);
    if (present && awaited.isEmpty()) {
      end(JobState.DONE, null);
    }
    // The check is the caller's code, and may have cancelled the job.
    return present || state != before;
  }

  private void awaitReady(@Nullable Object value, double since) {
    // The applied job holds no place any more, however long it takes to become ready.
    engine.applier.poke();
    if (spec.ready == null || holds(spec.ready)) {
      end(JobState.DONE, value);
    } else if (spec.timeout > 0 && engine.host.now() - since >= spec.timeout) {
      fail(
          new UsherException(
              ErrorCode.NOT_READY, "Loaded, but its ready check never held", checkFault));
    } else if (!state.isFinal()) {
      stopPolling = engine.host.schedule(READY_POLL_MS, () -> awaitReady(value, since));
    }
  }

  /** A check that throws does not hold: {@code () => a.b.c} throws until the script has run. */
  private boolean holds(BooleanSupplier check) {
    try {
      return check.getAsBoolean();
    } catch (RuntimeException notYet) {
      checkFault = notYet;
      return false;
    }
  }

  private void end(JobState outcome, @Nullable Object value) {
    if (state.isFinal()) {
      return;
    }
    leaveQueue();
    moveTo(outcome);
    engine.dependencies.remove(this);
    engine.table.retire(this);
    if (stopPolling != null) {
      stopPolling.run();
      stopPolling = null;
    }
    if (spec.order != null) {
      spec.order.jobs.remove(this);
    }
    BiConsumer<LiveJob, @Nullable Object> onEnd = spec.onEnd;
    if (onEnd != null) {
      engine.agenda.add(() -> onEnd.accept(this, value));
    }
    Gate gate = spec.gate;
    Work left = work;
    work = null;
    spec.release();
    // These two run clean-ups that are not ours, so they come last.
    if (left != null) {
      left.leave(this);
    }
    if (gate != null) {
      gate.leave(this);
    }
  }
}

package dev.usher.core.job;

import dev.usher.core.agenda.Faults;
import dev.usher.core.lane.Ticket;
import dev.usher.core.text.Urls;
import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One phase of a {@link Work}, as its loader sees it. It holds the lane's slot, so the slot lasts
 * as long as the transfer does, whichever of the sharing jobs leave meanwhile.
 */
final class Attempt extends Cancellable implements Request {
  final LiveJob job;

  private final Engine engine;
  private final Work work;
  private final @Nullable String url;
  private final @Nullable String content;
  private final @Nullable Map<String, Object> options;
  private final @Nullable Object fetched;
  private @Nullable Ticket slot;
  private @Nullable Runnable stopTimer;
  private @Nullable UsherException error;
  private double lastProgress;
  private boolean answered;
  private boolean settled;

  Attempt(Engine engine, Work work, LiveJob job, @Nullable Ticket slot) {
    super(engine.host);
    this.engine = engine;
    this.work = work;
    this.job = job;
    this.slot = slot;
    url = work.url;
    fetched = work.value;
    content = job.spec.content;
    options = job.spec.options;
  }

  void run(Task phase) {
    if (isCancelled()) {
      return;
    }
    if (job.spec.timeout > 0) {
      lastProgress = host().now();
      watchTimeout();
    }
    try {
      phase.run(this);
    } catch (RuntimeException thrown) {
      answer(null, Faults.blame(work.owner, thrown));
    }
  }

  /** Gives up the slot and the timer, and tells the loader to stop unless it has answered. */
  void close() {
    if (stopTimer != null) {
      stopTimer.run();
    }
    if (slot != null) {
      job.lane.release(slot);
      slot = null;
    }
    if (!answered) {
      cancel();
    }
  }

  @Override
  public String id() {
    return job.id();
  }

  @Override
  public @Nullable String url() {
    return url;
  }

  @Override
  public @Nullable String content() {
    return content;
  }

  @Override
  public Map<String, String> attributes() {
    return job.spec.attributes == null ? new HashMap<>() : job.spec.attributes;
  }

  @Override
  public @Nullable Object option(String name) {
    Object own = options == null ? null : options.get(name);
    return own == null ? engine.settings().get(name) : own;
  }

  @Override
  public @Nullable Object fetched() {
    return fetched;
  }

  @Override
  public void progress(double loaded, double total) {
    if (!answered && !isCancelled()) {
      lastProgress = host().now();
      work.progress(loaded, total);
    }
  }

  @Override
  public void done(@Nullable Object value) {
    answer(value, null);
  }

  @Override
  public void fail(UsherException error) {
    answer(null, Faults.blame(work.owner, error));
  }

  /** Answers take effect through the agenda, so a second one in the same breath still counts. */
  private void answer(@Nullable Object value, @Nullable UsherException failure) {
    if (!answered) {
      answered = true;
      error = failure;
      engine.agenda.add(() -> settle(value));
    } else if (!isCancelled()) {
      error = new UsherException(ErrorCode.PLUGIN, work.owner + " answered twice", failure);
      if (settled && !work.fail(this, error)) {
        host().report(error);
      }
    }
  }

  private void settle(@Nullable Object value) {
    settled = true;
    if (error == null) {
      work.succeed(this, value);
      return;
    }
    if (url != null && error.retryAfter() > 0) {
      job.lane.hold(Urls.origin(url), error.retryAfter());
    }
    work.fail(this, error);
  }

  private void watchTimeout() {
    double left = lastProgress + job.spec.timeout - host().now();
    if (left > 0) {
      stopTimer = host().schedule(left, this::watchTimeout);
    } else if (!answered) {
      String subject = url == null ? "" : " for " + url;
      String message =
          "No answer" + subject + " in " + (int) job.spec.timeout + " ms (" + work.owner + ")";
      work.fail(this, new UsherException(ErrorCode.TIMEOUT, message));
    }
  }
}

package dev.usher.core.work;

import dev.usher.core.lane.Lane;
import dev.usher.core.lane.Ticket;
import dev.usher.core.text.Urls;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.UsherException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One job's part in work that others may share: the attempts that it is in, and its own deadline.
 * Leaving an attempt, at that deadline or for any other reason, does not end it for the others.
 */
public final class Share {
  final Work work;
  final Caller caller;
  final WorkSpec spec;
  final Lane lane;

  private @Nullable Attempt download;
  private @Nullable Attempt application;

  /** The attempt that took too long for this job. Its retry must be a new one. */
  private @Nullable Attempt abandoned;

  private @Nullable Runnable stopTimer;

  Share(Work work, Caller caller, WorkSpec spec, Lane lane) {
    this.work = work;
    this.caller = caller;
    this.spec = spec;
    this.lane = lane;
    work.shares.add(this);
  }

  /** Returns whether applying changes the page for good. */
  public boolean executes() {
    return work.executes;
  }

  /** Returns whether the second phase is over. */
  public boolean isApplied() {
    return work.isAppliedFor(spec.hash);
  }

  /** Returns whether it is in a second phase that is not over. */
  public boolean isApplying() {
    return application != null;
  }

  /** Returns whether there is nothing left to download. */
  public boolean isFetched() {
    return isApplied() || (download != null && download.succeeded);
  }

  /** Returns what the second phase answered. */
  public @Nullable Object value() {
    return work.value;
  }

  /** Forgets an execution that the page has undone since, so that it takes place again. */
  public void checkEffect() {
    work.checkEffect();
  }

  /** Returns whether it has a download, or needs none. */
  public boolean hasDownload() {
    return download != null || isApplied() || work.loader == null;
  }

  /**
   * Joins a download of the URL that it would ask for, and returns whether it needs no slot. One of
   * another request will do once it has succeeded; to wait for it could cost the job time.
   */
  public boolean joinDownload() {
    Attempt found = work.downloads.get(requestKey());
    for (Attempt other : work.downloads.values()) {
      if (found == null
          && !spec.needsOwnRequest
          && other.succeeded
          && other.key.startsWith(address())) {
        found = other;
      }
    }
    if (!isApplied() && found != null && found != abandoned) {
      download = enter(found);
    }
    return isApplied() || download != null;
  }

  /** Joins the second phase; returns whether another job has begun it. */
  public boolean joinApplication() {
    if (!isApplied() && work.application != null) {
      application = enter(work.application);
    }
    return isApplied() || isApplying();
  }

  /** Runs the first phase, or the task, in the slot that the job was given. */
  public void start(Ticket slot) {
    if (work.loader == null) {
      beginApplication(slot).run(Objects.requireNonNull(spec.task));
      return;
    }
    Attempt started = new Attempt(this, requestKey(), null, slot);
    download = enter(started);
    work.downloads.put(started.key, started);
    work.stepAll();
    started.run(work.loader::fetch);
  }

  /** Runs the second phase. */
  public void apply() {
    Attempt started = beginApplication(null);
    work.stepAll();
    started.run(Objects.requireNonNull(work.loader)::apply);
  }

  /** Leaves the attempts that it is in. The last job to leave one calls it off. */
  public void leaveAttempts() {
    Attempt left = download;
    download = null;
    leaveApplication();
    if (left != null) {
      left.leave(this);
    }
  }

  /** Leaves the work for good, because the job has ended with {@code error} or well. */
  public void close(@Nullable UsherException error) {
    work.leave(this, error);
    leaveAttempts();
  }

  void step() {
    if (isApplied()) {
      leaveAttempts();
    } else if (isFetched() && !isApplying()) {
      stopTimer();
    }
    caller.step();
  }

  /** Hears that {@code failed} did, which is the download {@code cause} or its second phase. */
  void onFailure(Attempt failed, Attempt cause, UsherException error) {
    boolean isConcerned =
        download == null
            ? application == failed || (cause != abandoned && cause.key.startsWith(address()))
            : download == cause;
    if (isConcerned && !isApplied() && failed.starter.spec.requestKey.equals(spec.requestKey)) {
      giveUp(error);
      return;
    }
    if (download == failed) {
      leaveAttempts();
    } else if (application == failed) {
      leaveApplication();
    }
    caller.step();
  }

  private void giveUp(UsherException error) {
    leaveAttempts();
    caller.onFailure(error);
  }

  private String address() {
    return Urls.withoutFragment(Objects.requireNonNullElse(caller.nextUrl(), "inline")) + " ";
  }

  private String requestKey() {
    return address() + spec.requestKey;
  }

  private Attempt beginApplication(@Nullable Ticket slot) {
    Attempt started = new Attempt(this, "", download, slot);
    application = enter(started);
    work.application = started;
    return started;
  }

  private Attempt enter(Attempt attempt) {
    attempt.sharers.add(this);
    stopTimer();
    if (spec.timeout > 0 && !attempt.answered) {
      watchDeadline(attempt, work.works.host.now());
    }
    return attempt;
  }

  private void leaveApplication() {
    Attempt left = application;
    application = null;
    stopTimer();
    if (left != null) {
      left.leave(this);
    }
  }

  private void watchDeadline(Attempt attempt, double since) {
    double left = Math.max(since, attempt.lastProgress) + spec.timeout - attempt.host().now();
    if (left > 0) {
      stopTimer = attempt.host().schedule(left, () -> watchDeadline(attempt, since));
    } else if (!attempt.answered) {
      String subject = attempt.url() == null ? "" : " for " + attempt.url();
      abandoned = download;
      giveUp(
          new UsherException(
              ErrorCode.TIMEOUT,
              "No answer" + subject + " in " + (int) spec.timeout + " ms (" + work.owner + ")"));
    }
  }

  private void stopTimer() {
    if (stopTimer != null) {
      stopTimer.run();
      stopTimer = null;
    }
  }
}

package dev.usher.core.work;

import dev.usher.core.agenda.Faults;
import dev.usher.core.lane.Ticket;
import dev.usher.core.text.Urls;
import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One phase of a {@link Work}, as its loader sees it. It holds the lane's slot, so the slot lasts
 * as long as the transfer does, whichever of the sharing jobs leave meanwhile.
 */
final class Attempt extends Cancellable implements Request {
  final Share starter;
  final Set<Share> sharers = new LinkedHashSet<>();

  /** The same for downloads that make the same request; empty for the second phase. */
  final String key;

  /** The download that it applies. */
  final @Nullable Attempt source;

  @Nullable Object value;
  double lastProgress;
  boolean answered;
  boolean succeeded;

  private final Work work;
  private final @Nullable String url;
  private final @Nullable String content;
  private final @Nullable Map<String, Object> options;
  private @Nullable Ticket slot;
  private @Nullable UsherException error;
  private boolean settled;

  Attempt(Share starter, String key, @Nullable Attempt source, @Nullable Ticket slot) {
    super(starter.work.works.host);
    this.starter = starter;
    this.key = key;
    this.source = source;
    this.slot = slot;
    work = starter.work;
    url = source == null ? starter.caller.nextUrl() : source.url;
    content = starter.spec.content;
    options = starter.spec.options;
  }

  boolean isDownload() {
    return !key.isEmpty();
  }

  void run(Task phase) {
    try {
      if (!isCancelled()) {
        phase.run(this);
      }
    } catch (RuntimeException thrown) {
      answer(null, Faults.blame(work.owner, thrown));
    }
  }

  /** When the last job has left, the loader is told to stop unless it has answered. */
  void leave(Share share) {
    if (sharers.remove(share) && sharers.isEmpty()) {
      work.forget(this);
      releaseSlot();
      if (!answered) {
        cancel();
      }
    }
  }

  @Override
  public String id() {
    return starter.caller.id();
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
    return starter.spec.attributes == null ? new HashMap<>() : starter.spec.attributes;
  }

  @Override
  public @Nullable Object option(String name) {
    Object own = options == null ? null : options.get(name);
    return own == null ? work.works.settings.apply(name) : own;
  }

  @Override
  public @Nullable Object fetched() {
    return source == null ? null : source.value;
  }

  @Override
  public void progress(double loaded, double total) {
    if (!answered && !isCancelled()) {
      lastProgress = host().now();
      sharers.forEach(share -> share.caller.onProgress(loaded, total));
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
  private void answer(@Nullable Object result, @Nullable UsherException failure) {
    if (!answered) {
      answered = true;
      value = result;
      error = failure;
      work.works.agenda.add(this::settle);
    } else if (!isCancelled()) {
      error = new UsherException(ErrorCode.PLUGIN, work.owner + " answered twice", failure);
      if (settled && !work.fail(this, error)) {
        host().report(error);
      }
    }
  }

  private void settle() {
    settled = true;
    succeeded = error == null;
    releaseSlot();
    if (error == null) {
      work.succeed(this);
      return;
    }
    if (url != null && error.retryAfter() > 0) {
      starter.lane.hold(Urls.origin(url), error.retryAfter());
    }
    work.fail(this, error);
  }

  private void releaseSlot() {
    if (slot != null) {
      starter.lane.release(slot);
      slot = null;
    }
  }
}

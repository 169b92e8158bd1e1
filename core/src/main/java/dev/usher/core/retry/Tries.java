package dev.usher.core.retry;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.UsherException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a job's next attempt goes, and when. A round tries the URL and then each mirror without
 * waiting; a retry is a new round after a backoff.
 */
public final class Tries {
  private final @Nullable String url;
  private final List<String> mirrors;
  private final @Nullable RetryPolicy policy;
  private int retries;
  private int mirror;
  private double notBefore;

  /** Starts at {@code url}, which is null for inline content and tasks. */
  public Tries(@Nullable String url, List<String> mirrors, @Nullable RetryPolicy policy) {
    this.url = url;
    this.mirrors = mirrors;
    this.policy = policy;
  }

  /** Returns the URL of the next attempt. */
  public @Nullable String url() {
    return mirror == 0 ? url : mirrors.get(mirror - 1);
  }

  /** Returns the earliest time of the next attempt. */
  public double notBefore() {
    return notBefore;
  }

  /**
   * Moves on after {@code failure}, and returns whether there is anything left to try.
   *
   * @param isTask whether any failure is worth a retry, and not only one of the network
   */
  public boolean advance(UsherException failure, boolean isTask, Host host) {
    if (mirror < mirrors.size() && (isRemote(failure) || failure.code() == ErrorCode.BLOCKED)) {
      mirror++;
      return true;
    }
    if (policy == null || retries >= policy.count || !(isTask || isTransient(failure))) {
      return false;
    }
    double backoff = policy.backoff(retries++, host.random());
    notBefore = host.now() + (failure.retryAfter() > 0 ? failure.retryAfter() : backoff);
    mirror = 0;
    return true;
  }

  /** Returns whether the fault lies with the server or the way there. */
  private static boolean isRemote(UsherException error) {
    ErrorCode code = error.code();
    return code == ErrorCode.NETWORK || code == ErrorCode.TIMEOUT || code == ErrorCode.HTTP;
  }

  /** Returns whether the same request could succeed later. */
  private static boolean isTransient(UsherException error) {
    int status = error.status();
    return isRemote(error)
        && (status == 0 || status == 408 || status == 425 || status == 429 || status >= 500);
  }
}

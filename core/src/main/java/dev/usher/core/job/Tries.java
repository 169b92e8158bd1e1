package dev.usher.core.job;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.UsherException;
import org.jspecify.annotations.Nullable;

/**
 * Where a job's next attempt goes, and when. A round tries the URL and then each mirror without
 * waiting; a retry is a new round after a backoff.
 */
final class Tries {
  private final JobSpec spec;
  private int retries;
  private int mirror;
  private double notBefore;

  Tries(JobSpec spec) {
    this.spec = spec;
  }

  @Nullable String url() {
    return mirror == 0 ? spec.url : spec.fallback.get(mirror - 1);
  }

  double notBefore() {
    return notBefore;
  }

  /** Moves on after {@code failure}, and returns whether there is anything left to try. */
  boolean advance(UsherException failure, Host host) {
    if (mirror < spec.fallback.size()
        && (isRemote(failure) || failure.code() == ErrorCode.BLOCKED)) {
      mirror++;
      return true;
    }
    RetryPolicy retry = spec.retry;
    if (retry == null || retries >= retry.count || (spec.task == null && !isTransient(failure))) {
      return false;
    }
    double backoff = retry.backoff(retries++, host.random());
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

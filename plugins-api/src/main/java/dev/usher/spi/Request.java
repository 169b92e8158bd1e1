package dev.usher.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One phase of one attempt at a job. It is cancelled when it times out, loses its consent or has no
 * caller left, and never after it was answered.
 *
 * <p>A cancelled request needs no answer. If an {@linkplain Loader#executes executing} resource ran
 * in spite of the cancellation, answer {@link #done} all the same, so that it is not run again.
 */
public interface Request extends Cancellation {
  /** Returns the job's id. */
  String id();

  /** Returns the absolute URL of this attempt, which may be a mirror; null for inline content. */
  @Nullable String url();

  /** Returns the inline content; null if there is a URL. */
  @Nullable String content();

  /** Returns the attributes that the caller wants on the element, with names in lower case. */
  Map<String, String> attributes();

  /**
   * Returns an option of the job, or else the page's setting of that name. In a browser these are
   * JavaScript values; among them are {@code nonce}, {@code request} and {@code element}.
   */
  @Nullable Object option(String name);

  /** Returns what the fetch phase answered; null during that phase. */
  @Nullable Object fetched();

  /** Returns the clock and timers. */
  Host host();

  /** Reports the bytes received, and restarts the timeout. {@code total} is 0 when unknown. */
  void progress(double loaded, double total);

  /** Answers with success. */
  void done(@Nullable Object value);

  /** Answers with failure. The code decides whether the job tries a mirror or retries. */
  void fail(UsherException error);
}

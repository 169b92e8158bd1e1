package dev.usher.spi;

import org.jspecify.annotations.Nullable;

/** The one exception of Usher. JavaScript sees it as an {@code Error} named {@code UsherError}. */
public class UsherException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;
  private final transient @Nullable Object reason;
  private int status;
  private double retryAfter;
  private @Nullable String responseUrl;
  private @Nullable String id;
  private @Nullable String url;

  /** Creates an error with nothing behind it. */
  public UsherException(ErrorCode code, String message) {
    this(code, message, null);
  }

  /** Creates an error caused by {@code reason}: a {@link Throwable} or any JavaScript value. */
  public UsherException(ErrorCode code, String message, @Nullable Object reason) {
    super(message, reason instanceof Throwable cause ? cause : null);
    this.code = code;
    this.reason = reason;
  }

  /** Returns an {@link ErrorCode#INVALID} error that names what is wrong and what would do. */
  public static UsherException invalid(String what, String given, String expected) {
    return new UsherException(
        ErrorCode.INVALID, "Invalid " + what + " \"" + given + "\": expected " + expected);
  }

  /**
   * Returns an {@link ErrorCode#HTTP} error.
   *
   * @param retryAfter how long the server asked to be left alone; 0 if it did not
   */
  public static UsherException http(String url, int status, double retryAfter) {
    UsherException error = new UsherException(ErrorCode.HTTP, "HTTP " + status + " from " + url);
    error.responseUrl = url;
    error.status = status;
    error.retryAfter = retryAfter;
    return error;
  }

  /** Returns a copy that belongs to {@code job}. */
  public final UsherException of(Job job) {
    UsherException copy = new UsherException(code, message(), reason);
    copy.responseUrl = responseUrl;
    copy.status = status;
    copy.retryAfter = retryAfter;
    copy.id = job.id();
    copy.url = job.url();
    return copy;
  }

  /** Returns the kind of failure. */
  public final ErrorCode code() {
    return code;
  }

  /** Returns the message, which is never null. */
  public final String message() {
    return String.valueOf(getMessage());
  }

  /** Returns the cause, which unlike {@link #getCause} may be a JavaScript value. */
  public final @Nullable Object reason() {
    return reason;
  }

  /** Returns the HTTP status; 0 for other codes. */
  public final int status() {
    return status;
  }

  /** Returns the URL that answered with the {@link #status}, which may be a mirror. */
  public final @Nullable String responseUrl() {
    return responseUrl;
  }

  /** Returns the server's {@code Retry-After} in milliseconds; 0 if it gave none. */
  public final double retryAfter() {
    return retryAfter;
  }

  /** Returns the id of the job that failed, if any. */
  public final @Nullable String id() {
    return id;
  }

  /** Returns the URL of the job that failed, if any. */
  public final @Nullable String url() {
    return url;
  }
}

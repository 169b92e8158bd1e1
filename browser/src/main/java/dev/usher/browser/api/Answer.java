package dev.usher.browser.api;

import dev.usher.spi.Cancellation;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;

/**
 * One attempt at a {@linkplain Task#answering task}, to be answered once. It is cancelled if it
 * times out or is no longer wanted.
 *
 * @param <T> the type of the value
 */
public final class Answer<T> implements Cancellation {
  private final Request request;

  Answer(Request request) {
    this.request = request;
  }

  /** Answers with success. */
  public void done(T value) {
    request.done(value);
  }

  /** Answers with failure. */
  public void fail(UsherException error) {
    request.fail(Values.required("error", error));
  }

  @Override
  public boolean isCancelled() {
    return request.isCancelled();
  }

  @Override
  public void onCancel(Runnable action) {
    request.onCancel(Values.required("action", action));
  }
}

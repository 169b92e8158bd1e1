package dev.usher.browser.api;

import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Promises;
import dev.usher.spi.Cancellation;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.teavm.jso.core.JSPromise;

/**
 * Work to {@linkplain Usher#run run}. What it throws fails it with {@link ErrorCode#PLUGIN} and is
 * the {@linkplain UsherException#reason reason}, unless it is an {@link UsherException}.
 *
 * @param <T> the type of its value
 */
public final class Task<T> extends RunOptions<Task<T>> {
  final Consumer<Request> body;

  private Task(Consumer<Request> body) {
    this.body = body;
  }

  /** Returns a task that is done when {@code work} returns. */
  public static <T> Task<T> of(Supplier<? extends T> work) {
    Values.required("task", work);
    return new Task<>(request -> request.done(work.get()));
  }

  /** Returns a task that ends as its promise does. See {@link Abort#signalOf}. */
  public static <T> Task<T> promising(Function<Cancellation, JSPromise<T>> work) {
    Values.required("task", work);
    return new Task<>(
        request ->
            Promises.when(
                work.apply(request),
                value -> request.done(Values.fromJs(value)),
                error -> request.fail(Errors.caused(ErrorCode.PLUGIN, "", error))));
  }

  /** Returns a task that ends when {@code work} answers, now or later. */
  public static <T> Task<T> answering(Consumer<Answer<T>> work) {
    Values.required("task", work);
    return new Task<>(request -> work.accept(new Answer<>(request)));
  }
}

package dev.usher.browser.api;

import dev.usher.browser.options.Option;
import dev.usher.browser.platform.js.Functions;
import java.util.function.Consumer;

/**
 * The options of a job that downloads.
 *
 * @param <S> the class that each setter returns
 */
public abstract class ResourceOptions<S> extends RunOptions<S> {
  ResourceOptions() {}

  /** Adds mirrors, which are tried in order. They belong on one item, not on a list. */
  public final S fallback(String... urls) {
    return append(Option.FALLBACK, urls);
  }

  /** Sets an attribute of the element, such as {@code integrity} or a vendor's {@code data-key}. */
  public final S attribute(String name, String value) {
    return putAttribute(name, value);
  }

  /** Sets the options of {@code fetch}, for JSON, text and bytes. */
  public final S request(FetchOptions request) {
    return set(Option.REQUEST, Values.required("request", request).toJs());
  }

  /** Hears of bytes that arrive and of jobs that end. */
  public final S onProgress(Consumer<Progress> listener) {
    Values.required("listener", listener);
    return set(
        Option.ON_PROGRESS, Functions.handler(figures -> listener.accept(new Progress(figures))));
  }
}

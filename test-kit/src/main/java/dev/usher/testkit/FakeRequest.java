package dev.usher.testkit;

import dev.usher.spi.Cancellable;
import dev.usher.spi.Host;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One phase of a load, which records every answer for the test to read. */
public final class FakeRequest implements Request {
  private final Cancellable cancellation;
  private final @Nullable String url;
  private final @Nullable String content;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Map<String, Object> options = new HashMap<>();
  private @Nullable Object fetched;
  private @Nullable Object value;
  private @Nullable UsherException error;
  private int answers;
  private double loaded;
  private double total;

  private FakeRequest(Host host, @Nullable String url, @Nullable String content) {
    cancellation = new Cancellable(host);
    this.url = url;
    this.content = content;
  }

  /** Returns the fetch phase of a job with an absolute URL. */
  public static FakeRequest forUrl(Host host, String url) {
    return new FakeRequest(host, url, null);
  }

  /** Returns the fetch phase of a job with inline content. */
  public static FakeRequest forContent(Host host, String content) {
    return new FakeRequest(host, null, content);
  }

  /** Adds an attribute. */
  public FakeRequest withAttribute(String name, String value) {
    attributes.put(name.toLowerCase(Locale.ROOT), value);
    return this;
  }

  /** Adds an option or a setting. */
  public FakeRequest withOption(String name, Object value) {
    options.put(name, value);
    return this;
  }

  /**
   * Returns the apply phase of the same job.
   *
   * @throws IllegalStateException unless this phase has succeeded
   */
  public FakeRequest next() {
    if (!isDone()) {
      throw new IllegalStateException("The fetch phase has not succeeded", error);
    }
    FakeRequest next = new FakeRequest(host(), url, content);
    next.attributes.putAll(attributes);
    next.options.putAll(options);
    next.fetched = value;
    return next;
  }

  /** Calls it off, as a timeout does. Like the engine, it does nothing after an answer. */
  public void cancel() {
    if (answers == 0) {
      cancellation.cancel();
    }
  }

  /** Returns how many answers it got. More than one would fail the job. */
  public int answers() {
    return answers;
  }

  /** Returns whether it got just one answer, and that was success. */
  public boolean isDone() {
    return answers == 1 && error == null;
  }

  /** Returns the value of the first answer. */
  public @Nullable Object value() {
    return value;
  }

  /** Returns the error of the first answer. */
  public @Nullable UsherException error() {
    return error;
  }

  /** Returns the bytes last reported as received. */
  public double loaded() {
    return loaded;
  }

  /** Returns the bytes last reported as expected. */
  public double total() {
    return total;
  }

  @Override
  public String id() {
    return "#1";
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
    return Collections.unmodifiableMap(attributes);
  }

  @Override
  public @Nullable Object option(String name) {
    return options.get(name);
  }

  @Override
  public @Nullable Object fetched() {
    return fetched;
  }

  @Override
  public Host host() {
    return cancellation.host();
  }

  @Override
  public void progress(double loaded, double total) {
    this.loaded = loaded;
    this.total = total;
  }

  @Override
  public void done(@Nullable Object value) {
    if (++answers == 1) {
      this.value = value;
    }
  }

  @Override
  public void fail(UsherException error) {
    Objects.requireNonNull(error, "error");
    if (++answers == 1) {
      this.error = error;
    }
  }

  @Override
  public boolean isCancelled() {
    return cancellation.isCancelled();
  }

  @Override
  public void onCancel(Runnable action) {
    cancellation.onCancel(action);
  }
}

package dev.usher.browser.builtin.loader;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Urls;
import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Turns an element's {@code load} and {@code error} events into the answer to a request. */
final class ElementLoad extends Cancellable {
  private static final int HTTP_OK = 200;

  private final DomElement element;
  private final Request request;
  private final @Nullable String address;
  private final double since;

  /** Watches nothing yet. {@code address} is what the element asks for; null for inline content. */
  ElementLoad(DomElement element, Request request, @Nullable String address) {
    super(request.host());
    this.element = element;
    this.request = request;
    this.address = address;
    since = host().now();
  }

  static String requireUrl(Request request) {
    String url = request.url();
    if (url == null) {
      throw new UsherException(ErrorCode.INVALID, "This type needs a url, not content");
    }
    return url;
  }

  static UsherException networkError(String url, @Nullable JSObject cause) {
    return new UsherException(ErrorCode.NETWORK, "Could not load " + url, cause);
  }

  /** An element's error has no status. Resource Timing has it, where CORS allows. */
  static UsherException failure(Request request, @Nullable String address, double since) {
    int status = statusOf(address, since);
    String subject = subjectOf(request);
    return status >= 400 ? UsherException.http(subject, status, 0) : networkError(subject, null);
  }

  /**
   * Calls {@code onLoad}, or {@code onError} and fails the request, unless it is cancelled first.
   */
  void watch(Runnable onLoad, Runnable onError) {
    Events.during(
        this,
        element,
        "load",
        event -> {
          if (!isBlankFrame()) {
            finish(onLoad);
          }
        });
    Runnable judgeError =
        () -> {
          if (hasLoadedAllTheSame()) {
            finish(onLoad);
          } else {
            // A sheet that may have failed only in an import stays. If it failed itself, it is
            // empty.
            fail(failure(request, address, since), ruleCount() < 0 ? () -> {} : onError);
          }
        };
    // A violation, if that was the reason, may be reported just after the error.
    Events.during(this, element, "error", event -> host().afterYield(judgeError));
    Events.during(
        this,
        Js.global(),
        "securitypolicyviolation",
        event -> {
          if ("enforce".equals(Js.text(event, "disposition"))
              && (Js.get(event, "target") == element
                  || isSame(Props.text(event, "blockedURI"), address))) {
            fail(
                new UsherException(
                    ErrorCode.BLOCKED,
                    "The Content Security Policy forbids " + subjectOf(request),
                    event),
                onError);
          }
        });
  }

  /** Inline content has no event of its own. It has been applied unless a violation follows. */
  void watchInline(Runnable onLoad, Runnable onError) {
    watch(onLoad, onError);
    host().afterYield(() -> finish(onLoad));
  }

  /** Like {@link #watch}, but {@code undo} runs on cancellation as well as on error. */
  void await(Runnable onLoad, Runnable undo) {
    watch(onLoad, undo);
    request.onCancel(this::cancel);
    request.onCancel(undo);
  }

  /**
   * Like {@link #await}. Undone, an element that Usher made goes; the caller's own stays, empty.
   */
  void awaitFilled(Runnable onLoad) {
    await(
        onLoad,
        () -> {
          if (element == Elements.given(request)) {
            Filling.empty(element);
          } else {
            element.remove();
            // Chromium never frees an image whose src is removed while it loads.
            element.setAttribute(Filling.urlAttribute(element), "");
          }
        });
  }

  /** A frame that had no URL loads an empty page, perhaps only after it was given one. */
  private boolean isBlankFrame() {
    return "about:blank".equals(Js.text(Js.get(element, "contentDocument"), "URL"));
  }

  private boolean hasLoadedAllTheSame() {
    int status = statusOf(address, since);
    if (element.matches("[rel=modulepreload]")) {
      // Firefox fails the preload of a module that it has already. The script will tell.
      return status < 0;
    }
    if (element.matches("[as=style]:not([integrity])")) {
      return Quirks.misjudgesPreloads() && status == HTTP_OK;
    }
    // A stylesheet reports the failure of an @import as its own, and applies all the same. If its
    // rules are hidden, its preload has shown that its own download is good.
    return ruleCount() > 0 || (ruleCount() < 0 && !Quirks.misjudgesPreloads());
  }

  /** Returns the number of a stylesheet's rules: -1 if they are hidden, 0 for other elements. */
  private int ruleCount() {
    try {
      return (int) Js.number(Js.get(Js.get(Js.get(element, "sheet"), "cssRules"), "length"));
    } catch (RuntimeException ofAnotherOrigin) {
      return -1;
    }
  }

  private void fail(UsherException error, Runnable onError) {
    finish(
        () -> {
          onError.run();
          request.fail(error);
        });
  }

  private void finish(Runnable outcome) {
    if (!isCancelled()) {
      cancel();
      outcome.run();
    }
  }

  /** Returns the status of a transfer: 0 if it is hidden, -1 if none is on record. */
  private static int statusOf(@Nullable String address, double since) {
    int status = -1;
    for (JSObject entry : Js.items(timingEntries())) {
      if (Props.number(entry, "responseEnd") >= since
          && isSame(Props.text(entry, "name"), address)) {
        status = Math.max(status, (int) Js.number(Js.get(entry, "responseStatus")));
      }
    }
    return status;
  }

  private static boolean isSame(String reported, @Nullable String address) {
    return address != null && Urls.withoutFragment(reported).equals(Urls.withoutFragment(address));
  }

  private static String subjectOf(Request request) {
    return Objects.requireNonNullElse(request.url(), "inline content");
  }

  @JSBody(script = "return performance.getEntriesByType('resource');")
  private static native JSObject timingEntries();
}

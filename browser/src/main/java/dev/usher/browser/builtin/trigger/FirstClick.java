package dev.usher.browser.builtin.trigger;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.Job;
import dev.usher.spi.JobState;
import dev.usher.spi.Wait;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * Holds a click on the element that released a script until that script is done, then replays it.
 * On a touch screen intent and click are one gesture, so the handler would always come too late.
 */
final class FirstClick {
  /** Anything else does something by itself, which must not be delayed. */
  private static final String BUTTON = "button,[role=button],[type=button],[type=submit]";

  private static final double POLL_MS = 30;

  /** A click that acts much later than this would be a surprise. */
  private static final double MAX_HOLD_MS = 15_000;

  private final String selector;
  private final Wait wait;
  private @Nullable JSObject held;
  private double heldAt;

  FirstClick(String selector, Wait wait) {
    this.selector = selector;
    this.wait = wait;
  }

  /** Returns the event's target or its nearest ancestor that matches {@code selector}. */
  static @Nullable DomElement closest(JSObject event, String selector) {
    DomElement target = (DomElement) Js.get(event, "target");
    return target != null && Props.is(target, "closest") ? target.closest(selector) : null;
  }

  /** Listens on the document, so that it hears even the click that the window is hearing now. */
  void guard() {
    watch(Events.intercept(Dom.document(), "click", this::onClick));
  }

  private void onClick(JSObject click) {
    if (closest(click, selector) != null
        && closest(click, BUTTON) != null
        && closest(click, "a[href]") == null
        && isLoading()) {
      swallow(click);
      if (held == null) {
        held = click;
        heldAt = wait.host().now();
      }
    }
  }

  private void watch(Runnable stopListening) {
    if (isLoading() && (held == null || wait.host().now() - heldAt < MAX_HOLD_MS)) {
      wait.host().schedule(POLL_MS, () -> watch(stopListening));
      return;
    }
    stopListening.run();
    if (held != null) {
      replay(held);
    }
  }

  /** A script that waits for consent is not loading: the click may be what grants it. */
  private boolean isLoading() {
    for (Job job : wait.jobs()) {
      boolean isCode = job.type().equals("script") || job.type().equals("module");
      if (isCode && job.state() != JobState.WAITING) {
        return true;
      }
    }
    return false;
  }

  @JSBody(params = "click", script = "click.preventDefault(); click.stopImmediatePropagation();")
  private static native void swallow(JSObject click);

  @JSBody(params = "click", script = "click.target.dispatchEvent(new MouseEvent('click', click));")
  private static native void replay(JSObject click);
}

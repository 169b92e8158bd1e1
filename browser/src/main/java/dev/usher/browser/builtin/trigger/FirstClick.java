package dev.usher.browser.builtin.trigger;

import dev.usher.browser.platform.dom.Clicks;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.Cancellable;
import dev.usher.spi.Job;
import dev.usher.spi.Wait;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Holds a click on the element that released a script until that script and those that come after
 * it are done, then replays it. On a touch screen intent and click are one gesture, so the handler
 * would always come too late.
 */
final class FirstClick {
  private static final double POLL_MS = 30;

  private final Predicate<@Nullable JSObject> isWanted;
  private final Wait wait;
  private @Nullable JSObject held;
  private @Nullable JSObject heldTarget;
  private double heldAt;

  FirstClick(Predicate<@Nullable JSObject> isWanted, Wait wait) {
    this.isWanted = isWanted;
    this.wait = wait;
  }

  /** Listens on the document, so that it hears even the click that the window is hearing now. */
  void guard() {
    Cancellable listening = new Cancellable(wait.host());
    Roots.listen(listening, Dom.document(), root -> Events.intercept(root, "click", this::onClick));
    watch(listening::cancel);
  }

  private void onClick(JSObject click) {
    JSObject target = Js.get(click, "target");
    if (isWanted.test(target)
        && Dom.closest(target, Clicks.BUTTON) != null
        && Dom.closest(target, "a[href]") == null
        && isLoading()) {
      Clicks.swallow(click);
      if (held == null) {
        held = click;
        // A click forgets its target in a shadow root once it is over.
        heldTarget = target;
        heldAt = wait.host().now();
      }
    }
  }

  private void watch(Runnable stopListening) {
    if (isLoading() && (held == null || wait.host().now() - heldAt < Clicks.MAX_HOLD_MS)) {
      wait.host().schedule(POLL_MS, () -> watch(stopListening));
      return;
    }
    stopListening.run();
    if (held != null) {
      Clicks.replay(heldTarget, held);
    }
  }

  /** A script that waits for consent is not loading: the click may be what grants it. */
  private boolean isLoading() {
    for (Job job : wait.hurry()) {
      if (job.type().equals("script") || job.type().equals("module")) {
        return true;
      }
    }
    return false;
  }
}

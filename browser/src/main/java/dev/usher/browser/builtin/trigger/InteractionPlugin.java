package dev.usher.browser.builtin.trigger;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Handover;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.Registry;
import dev.usher.spi.Trigger;
import dev.usher.spi.Wait;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The triggers {@code interaction} and {@code interaction(selector)}. */
public final class InteractionPlugin implements BuiltIn {
  private static final List<String> ACTIVITY =
      List.of(
          "keydown", "pointerdown", "touchstart", "click", "wheel", "mousemove", Handover.ACTIVITY);
  private static final List<String> INTENT =
      List.of(
          "keydown", "pointerdown", "touchstart", "click", "mouseover", "focusin", Handover.INTENT);

  @Override
  public String name() {
    return "interaction";
  }

  @Override
  public void install(Registry registry) {
    registry.trigger(
        "interaction",
        selector -> {
          if (selector.isEmpty()) {
            return wait -> Events.during(wait, Js.global(), ACTIVITY, event -> wait.fire());
          }
          Arguments.checkSelector(selector);
          return wait -> awaitIntent(target -> Dom.closest(target, selector) != null, wait);
        });
  }

  /** Returns the trigger for one element. */
  public static Trigger of(DomElement element) {
    return wait -> {
      awaitIntent(target -> target == element, wait);
      // A tap inside a frame reaches the page only as a loss of focus.
      Events.during(
          wait,
          Js.global(),
          "blur",
          event ->
              wait.host()
                  .afterYield(
                      () -> {
                        if (Js.get(Dom.rootOf(element), "activeElement") == element) {
                          wait.fireUrgently();
                        }
                      }));
    };
  }

  private static void awaitIntent(Predicate<@Nullable JSObject> isWanted, Wait wait) {
    Functions.Handler onEvent =
        event -> {
          if (isWanted.test(Js.get(event, "target"))) {
            wait.fireUrgently();
            new FirstClick(isWanted, wait).guard();
          }
        };
    Roots.listen(wait, Js.global(), root -> Events.on(root, INTENT, onEvent));
  }
}

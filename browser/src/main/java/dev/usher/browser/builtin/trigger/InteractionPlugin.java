package dev.usher.browser.builtin.trigger;

import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Wait;
import java.util.List;

/** The triggers {@code interaction} and {@code interaction(selector)}. */
public final class InteractionPlugin implements Plugin {
  private static final List<String> ACTIVITY =
      List.of("keydown", "pointerdown", "touchstart", "click", "wheel", "mousemove");
  private static final List<String> INTENT =
      List.of("keydown", "pointerdown", "touchstart", "click", "mouseover", "focusin");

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
          return wait -> awaitIntent(selector, wait);
        });
  }

  private static void awaitIntent(String selector, Wait wait) {
    FirstClick firstClick = new FirstClick(selector, wait);
    Events.during(
        wait,
        Js.global(),
        INTENT,
        event -> {
          if (FirstClick.closest(event, selector) != null) {
            wait.fireUrgently();
            firstClick.guard();
          }
        });
  }
}

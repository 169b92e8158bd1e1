package dev.usher.browser.trigger;

import dev.usher.browser.js.Events;
import dev.usher.browser.js.Js;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Wait;

/** The triggers {@code interaction} and {@code interaction(selector)}. */
public final class InteractionPlugin implements Plugin {
  private static final String ACTIVITY = "keydown pointerdown touchstart click ";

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
            return wait ->
                Events.during(
                    wait, Js.global(), ACTIVITY + "wheel mousemove", event -> wait.fire());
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
        ACTIVITY + "mouseover focusin",
        event -> {
          if (FirstClick.closest(event, selector) != null) {
            wait.fireUrgently();
            firstClick.guard();
          }
        });
  }
}

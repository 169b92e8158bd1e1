package dev.usher.browser.builtin.trigger;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.Observer;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.Plugin;
import dev.usher.spi.Registry;
import dev.usher.spi.Wait;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The trigger {@code visible(selector)}. */
public final class VisiblePlugin implements Plugin {
  @Override
  public String name() {
    return "visible";
  }

  @Override
  public void install(Registry registry) {
    Arguments.required(
        registry,
        "visible",
        "selector",
        selector -> {
          Arguments.checkSelector(selector);
          return wait -> await(selector, wait);
        });
  }

  private static void await(String selector, Wait wait) {
    Functions.Handler onEntries =
        entries -> {
          for (JSObject entry : Js.items(entries)) {
            if (Props.is(entry, "isIntersecting")) {
              wait.fire();
            }
          }
        };
    Observer observer =
        Observer.create("IntersectionObserver", onEntries, Js.object("rootMargin", Js.of("200px")));
    // Where nothing is ever seen, as in HtmlUnit, it is enough that the element is there.
    Runnable observeAll =
        () -> Dom.all(selector).forEach(canSee() ? observer::observe : element -> wait.fire());
    wait.onCancel(observer::disconnect);
    wait.onCancel(Dom.watchNodes(records -> observeAll.run()));
    observeAll.run();
  }

  @JSBody(script = "return 'isIntersecting' in IntersectionObserverEntry.prototype;")
  private static native boolean canSee();
}

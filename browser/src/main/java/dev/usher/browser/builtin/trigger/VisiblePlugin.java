package dev.usher.browser.builtin.trigger;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Observer;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Registry;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The trigger {@code visible(selector)}. */
public final class VisiblePlugin implements BuiltIn {
  /** A busy page changes all the time, and each look for new elements costs a query. */
  private static final double LOOK_EVERY_MS = 50;

  /** Returns the trigger for one element. */
  public static Trigger of(DomElement element) {
    return wait -> observer(wait).accept(element);
  }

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
    Consumer<DomElement> observe = observer(wait);
    List<Runnable> timer = new ArrayList<>();
    Runnable look =
        () -> {
          timer.clear();
          Roots.all(selector).forEach(observe);
        };
    wait.onCancel(
        Roots.watch(
            records -> {
              if (timer.isEmpty() && !wait.isCancelled()) {
                timer.add(wait.host().schedule(LOOK_EVERY_MS, look));
              }
            }));
    wait.onCancel(() -> timer.forEach(Runnable::run));
    look.run();
  }

  private static Consumer<DomElement> observer(Wait wait) {
    if (Js.global("IntersectionObserver") == null) {
      throw new UsherException(
          ErrorCode.INVALID, "visible needs IntersectionObserver, which is missing here");
    }
    Functions.Handler onEntries =
        entries -> {
          for (JSObject entry : Js.items(entries)) {
            if (Props.is(entry, "isIntersecting")) {
              wait.fire();
            }
          }
        };
    // A scroll margin counts for the viewport as well, and would add to a root margin.
    JSObject margin = Js.object(hasScrollMargin() ? "scrollMargin" : "rootMargin", Js.of("200px"));
    Observer observer = Observer.create("IntersectionObserver", onEntries, margin);
    wait.onCancel(observer::disconnect);
    // Where nothing is ever seen, as in HtmlUnit, it is enough that the element is there.
    return canSee() ? observer::observe : element -> wait.fire();
  }

  @JSBody(script = "return 'scrollMargin' in IntersectionObserver.prototype;")
  private static native boolean hasScrollMargin();

  @JSBody(script = "return 'isIntersecting' in IntersectionObserverEntry.prototype;")
  private static native boolean canSee();
}

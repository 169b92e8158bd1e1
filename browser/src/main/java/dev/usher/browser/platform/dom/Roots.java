package dev.usher.browser.platform.dom;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.spi.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The trees in which tags and selectors count: the document, and the shadow roots that the page has
 * named. One observer serves all who watch them, since each observer costs a record a mutation.
 */
public final class Roots {
  private static final int POLL_MS = 100;

  /** The attributes by which an element becomes a tag or a placeholder. */
  private static final List<String> MARKS = List.of("type", Filling.URL, Filling.CANDIDATES);

  private static final List<JSObject> SHADOW_ROOTS = new ArrayList<>();
  private static final Set<Functions.Handler> WATCHERS = new LinkedHashSet<>();
  private static final Set<Functions.Handler> VISITORS = new LinkedHashSet<>();
  private static @Nullable Observer observer;
  private static @Nullable JSObject timer;

  private Roots() {}

  /** Adds a shadow root, and returns the action that takes it out again. */
  public static Runnable add(JSObject root) {
    SHADOW_ROOTS.add(root);
    observe(root);
    VISITORS.forEach(visitor -> visitor.handle(root));
    tellWatchers(Js.undefined());
    List<JSObject> once = new ArrayList<>(List.of(root));
    return () -> {
      once.forEach(SHADOW_ROOTS::remove);
      once.clear();
      tellWatchers(Js.undefined());
    };
  }

  /** Returns whether a node is in the page, and in one of the trees. */
  public static boolean holds(JSObject node) {
    return Dom.isAttached(node) && trees().contains(Dom.rootOf(node));
  }

  /** Returns how many shadow roots are in the page. No record tells when that changes. */
  public static int attachedCount() {
    int count = 0;
    for (JSObject root : SHADOW_ROOTS) {
      count += Dom.isAttached(root) ? 1 : 0;
    }
    return count;
  }

  /** Returns the elements that match a selector, in all trees that are in the page. */
  public static List<DomElement> all(String selector) {
    List<DomElement> found = new ArrayList<>();
    for (JSObject root : trees()) {
      if (Dom.isAttached(root)) {
        found.addAll(Dom.all(root, selector));
      }
    }
    return found;
  }

  /**
   * Listens on {@code top} and on each shadow root, present or future, until {@code scope} is
   * cancelled. Outside a shadow root, its events have the host as their target.
   */
  public static void listen(
      Cancellation scope, JSObject top, Function<JSObject, Runnable> listener) {
    Functions.Handler visitor = root -> scope.onCancel(listener.apply(root));
    visitor.handle(top);
    SHADOW_ROOTS.forEach(visitor::handle);
    VISITORS.add(visitor);
    scope.onCancel(() -> VISITORS.remove(visitor));
  }

  /**
   * Calls {@code onChange} with the records of added and removed nodes, until told to stop. It is
   * called with undefined if anything may have changed: at intervals where an observer reports
   * nothing, as in HtmlUnit.
   */
  public static Runnable watch(Functions.Handler onChange) {
    if (WATCHERS.isEmpty()) {
      start();
    }
    WATCHERS.add(onChange);
    return () -> {
      if (WATCHERS.remove(onChange) && WATCHERS.isEmpty()) {
        clearInterval(timer);
        if (observer != null) {
          observer.disconnect();
          observer = null;
        }
      }
    };
  }

  /** Returns whether changes are found by looking, and not reported. */
  public static boolean isPolling() {
    return timer != null;
  }

  private static List<JSObject> trees() {
    List<JSObject> trees = new ArrayList<>(List.of(Dom.document()));
    trees.addAll(SHADOW_ROOTS);
    return trees;
  }

  private static void start() {
    Observer created = Observer.create("MutationObserver", Roots::tellWatchers, Js.undefined());
    DomElement probe = Dom.create("p");
    created.observe(probe, Js.object("childList", Js.of(true)));
    probe.setTextContent("-");
    if (Props.is(created.takeRecords(), "length")) {
      observer = created;
      trees().forEach(Roots::observe);
    } else {
      timer = setInterval(Functions.handler(Roots::tellWatchers), POLL_MS);
    }
  }

  private static void observe(JSObject root) {
    if (observer != null) {
      observer.observe(root, options(Js.array(MARKS, Js::of)));
    }
  }

  private static void tellWatchers(JSObject records) {
    List.copyOf(WATCHERS).forEach(watcher -> watcher.handle(records));
  }

  @JSBody(
      params = "names",
      script = "return {childList: true, subtree: true, attributeFilter: names};")
  private static native JSObject options(JSObject names);

  @JSBody(
      params = {"action", "interval"},
      script = "return setInterval(action, interval);")
  private static native JSObject setInterval(JSObject action, int interval);

  @JSBody(params = "timer", script = "clearInterval(timer);")
  private static native void clearInterval(@Nullable JSObject timer);
}

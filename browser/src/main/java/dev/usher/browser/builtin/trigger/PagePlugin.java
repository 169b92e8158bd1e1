package dev.usher.browser.builtin.trigger;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.Roots;
import dev.usher.browser.platform.js.Events;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Words;
import dev.usher.spi.Job;
import dev.usher.spi.Registry;
import dev.usher.spi.Trigger;
import dev.usher.spi.Wait;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The triggers {@code now}, {@code dom}, {@code load}, {@code online}, {@code foreground}, {@code
 * media}, {@code event} and {@code settled}.
 */
public final class PagePlugin implements BuiltIn {
  @Override
  public String name() {
    return "page";
  }

  @Override
  public void install(Registry registry) {
    Arguments.none(registry, "now", Wait::fireUrgently);
    Arguments.none(
        registry, "dom", onWindow(List.of("DOMContentLoaded", "readystatechange"), Dom::isParsed));
    Arguments.none(registry, "load", onWindow(List.of("load"), Dom::isLoaded));
    Arguments.none(registry, "online", onWindow(List.of("online"), PagePlugin::isOnline));
    Arguments.none(
        registry,
        "foreground",
        onWindow(
            List.of("visibilitychange"), () -> !Dom.exists() || Dom.property("hidden") == null));
    Arguments.required(registry, "media", "query", query -> wait -> awaitMedia(query, wait));
    Arguments.required(
        registry,
        "event",
        "name",
        name ->
            wait ->
                Roots.listen(
                    wait,
                    Js.global(),
                    root -> Events.on(root, Words.split(name), event -> wait.fire())));
    Arguments.required(registry, "settled", "id", id -> wait -> awaitJob(registry, id, wait));
  }

  private static Trigger onWindow(List<String> events, BooleanSupplier condition) {
    return wait -> await(Js.global(), events, condition, wait);
  }

  private static void await(
      JSObject target, List<String> events, BooleanSupplier condition, Wait wait) {
    if (condition.getAsBoolean()) {
      wait.fire();
      return;
    }
    Events.during(
        wait,
        target,
        events,
        event -> {
          if (condition.getAsBoolean()) {
            wait.fire();
          }
        });
  }

  private static void awaitMedia(String query, Wait wait) {
    // People write media(min-width: 800px), where CSS wants a second pair of parentheses.
    JSObject list =
        matchMedia(query.contains("(") || isMediaType(query) ? query : "(" + query + ")");
    await(list, List.of("change"), () -> Props.is(list, "matches"), wait);
  }

  private static boolean isMediaType(String query) {
    List<String> words = Words.split(Words.normalize(query));
    return words.contains("screen") || words.contains("print") || words.contains("all");
  }

  private static void awaitJob(Registry registry, String id, Wait wait) {
    Job known = registry.job(id);
    if (known != null && known.state().isFinal()) {
      wait.fire();
      return;
    }
    wait.onCancel(
        registry.listener(
            event -> {
              Job job = event.job();
              if (job != null && job.id().equals(id) && job.state().isFinal()) {
                wait.fire();
              }
            }));
  }

  @JSBody(script = "return navigator.onLine;")
  private static native boolean isOnline();

  @JSBody(params = "query", script = "return matchMedia(query);")
  private static native JSObject matchMedia(String query);
}

package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Descriptors;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * The page as a legacy script sees it. The patches exist only while such a script is under way, and
 * even then give all other code the real values.
 */
final class Illusion {
  private static final List<LateScript> SCRIPTS = new ArrayList<>();
  private static final List<Patch> PATCHES = new ArrayList<>();
  private static @Nullable LateScript actor;
  private static @Nullable DomElement actingUnder;

  private Illusion() {}

  /** What a patched method does for a legacy script. */
  @FunctionalInterface
  private interface Method {
    @Nullable JSObject call(LateScript caller, JSObject real, JSObject arguments);
  }

  static void enter(LateScript script) {
    SCRIPTS.add(script);
    refresh();
  }

  static void leave(LateScript script) {
    SCRIPTS.remove(script);
    refresh();
  }

  /** Counts what {@code action} calls as the script's own code, though the script has ended. */
  static void actAs(LateScript script, Runnable action) {
    actor = script;
    actingUnder = Dom.currentScript();
    action.run();
    actor = null;
  }

  /** Returns the legacy script whose code is running, if any. */
  static @Nullable LateScript caller() {
    DomElement current = Dom.currentScript();
    for (LateScript script : SCRIPTS) {
      if (script.element == current) {
        return script;
      }
    }
    return current == actingUnder ? actor : null;
  }

  /** Patches anew each time, since the last script may have brought jQuery. */
  private static void refresh() {
    PATCHES.forEach(Patch::remove);
    PATCHES.clear();
    if (!SCRIPTS.isEmpty()) {
      patchWriting();
      patchEvents();
      patchLookUps();
    }
  }

  private static void patchWriting() {
    for (String name : List.of("write", "writeln")) {
      method(
          Dom.document(),
          name,
          (caller, real, pieces) -> {
            caller.output.write(Js.items(pieces), name.equals("writeln"));
            return Js.undefined();
          });
    }
    // While a page is being parsed these two do nothing; later, open would erase it.
    method(Dom.document(), "open", (caller, real, unused) -> Dom.document());
    method(Dom.document(), "close", (caller, real, unused) -> Js.undefined());
  }

  private static void patchEvents() {
    for (JSObject target : List.of(Js.global(), Dom.document())) {
      method(
          target,
          "addEventListener",
          (caller, real, arguments) -> {
            caller.events.add(target, arguments);
            return Functions.apply(real, target, arguments);
          });
      method(
          target,
          "removeEventListener",
          (caller, real, arguments) -> {
            caller.events.remove(target, arguments);
            return Functions.apply(real, target, arguments);
          });
    }
    handler(Js.global(), Js.global(), "load");
    handler(Js.get(Dom.document(), "body"), Js.global(), "load");
    handler(Dom.document(), Dom.document(), "readystatechange");
    PATCHES.add(
        new Patch(
            Dom.document(),
            "readyState",
            (caller, real) -> caller.events.readyState(real),
            (caller, value) -> true));

    // jQuery adds one listener for all its handlers of a type, so later ones would go unseen.
    JSObject jquery = Js.get(Js.global("jQuery"), "event");
    if (jquery != null) {
      method(
          jquery,
          "add",
          (caller, real, arguments) ->
              Functions.apply(real, jquery, JqueryLoad.divert(caller.events, jquery, arguments)));
    }
  }

  private static void patchLookUps() {
    // While a page is being parsed, the running script is the last one, and old scripts rely on it.
    for (String name : List.of("getElementsByTagName", "querySelectorAll")) {
      method(
          Dom.document(),
          name,
          (caller, real, arguments) -> {
            JSObject found = Functions.apply(real, Dom.document(), arguments);
            return Words.normalize(Js.text(Js.get(arguments, "0"))).startsWith("script")
                ? upTo(caller.element, found)
                : found;
          });
    }
    PATCHES.add(
        new Patch(
            Dom.document(),
            "scripts",
            (caller, real) -> upTo(caller.element, real),
            (caller, value) -> true));
    // A UMD library would hand itself to RequireJS, which did not ask for it, and define no global.
    JSObject define = Js.global("define");
    if (define != null && Js.has(define, "amd")) {
      PATCHES.add(
          new Patch(define, "amd", (caller, real) -> Js.undefined(), (caller, value) -> true));
    }
  }

  /** Returns the scripts as far as {@code last}, or all if it is not among them. */
  private static @Nullable JSObject upTo(DomElement last, @Nullable JSObject found) {
    List<JSObject> scripts = found == null ? List.of() : Js.items(found);
    if (!scripts.contains(last)) {
      return found;
    }
    JSObject list =
        Js.array(List.copyOf(scripts.subList(0, scripts.indexOf(last) + 1)), script -> script);
    Descriptors.define(
        list,
        "item",
        Js.object(
            "value", Functions.variadic((self, at) -> Js.get(list, Js.text(Js.get(at, "0"))))));
    return list;
  }

  /** A script may keep the replacement, or wrap it and put it back, so it checks each call. */
  private static void method(JSObject owner, String name, Method method) {
    JSObject original = Js.get(owner, name);
    if (original == null) {
      return;
    }
    JSObject replacement =
        Functions.variadic(
            (self, arguments) -> {
              LateScript caller = caller();
              return caller != null && (self == owner || self == null)
                  ? method.call(caller, original, arguments)
                  : Functions.apply(original, self, arguments);
            });
    PATCHES.add(
        new Patch(
            owner,
            name,
            (caller, real) -> real == original ? replacement : real,
            (caller, value) -> true));
  }

  /**
   * Once the page has loaded, a script sees only its own {@code onload}. Old scripts call the one
   * that they replace, and the page's has already run.
   */
  private static void handler(@Nullable JSObject owner, JSObject target, String type) {
    if (owner != null) {
      PATCHES.add(
          new Patch(
              owner,
              "on" + type,
              (caller, real) -> ReadyEvents.areAllPast() ? caller.events.handler(type) : real,
              (caller, value) -> {
                caller.events.setHandler(target, type, value);
                return !ReadyEvents.areAllPast();
              }));
    }
  }
}

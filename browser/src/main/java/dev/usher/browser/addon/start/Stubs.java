package dev.usher.browser.addon.start;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Handover;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The functions that {@code data-stubs} names, which keep their calls for the runtime. */
final class Stubs {
  private Stubs() {}

  static void install(DomElement starter, Handover handover) {
    Page.stubPaths(starter).forEach(path -> install(Js.global(), Page.split(path), path, handover));
  }

  private static void install(JSObject owner, List<String> names, String path, Handover handover) {
    String name = names.remove(0);
    if (Page.isFree(owner, name)) {
      Js.set(owner, name, names.isEmpty() ? keeper(handover.getCalls(), path) : Js.object());
      note(handover.getStubs(), path, owner, name);
    }
    if (!names.isEmpty()) {
      install(Props.object(owner, name), names, path, handover);
    }
  }

  @JSBody(
      params = {"calls", "path"},
      script = "return function() { return calls.push([path, arguments]).result; };")
  private static native JSObject keeper(JSObject calls, String path);

  @JSBody(
      params = {"stubs", "path", "owner", "name"},
      script = "stubs.push([path, owner, name, owner[name]]);")
  private static native void note(JSObject stubs, String path, JSObject owner, String name);
}

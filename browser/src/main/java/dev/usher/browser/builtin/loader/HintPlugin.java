package dev.usher.browser.builtin.loader;

import dev.usher.browser.builtin.BuiltIn;
import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.dom.Elements;
import dev.usher.browser.platform.dom.Filling;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Props;
import dev.usher.core.text.Words;
import dev.usher.spi.Registry;
import dev.usher.spi.Request;

/** The type {@code hint}: a resource hint's link, unless the page has it already. */
public final class HintPlugin implements BuiltIn {
  @Override
  public String name() {
    return "hints";
  }

  @Override
  public void install(Registry registry) {
    registry.loader("hint", HintPlugin::add);
  }

  private static void add(Request request) {
    DomElement link = Elements.create("link", request);
    Filling.fill(link, ElementLoad.requireUrl(request), Elements.isGated(request));
    for (DomElement other : Dom.all("link")) {
      if (keyOf(other).equals(keyOf(link))) {
        request.done(other);
        return;
      }
    }
    Dom.append(link, "head");
    request.done(link);
  }

  private static String keyOf(DomElement link) {
    String kind =
        Props.text(link, "rel") + " " + link.getAttribute("as") + Js.text(link, "crossOrigin");
    return Words.normalize(kind) + Dom.resolve("" + link.getAttribute("href"));
  }
}

package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import java.util.List;

/** A name and its value; {@code tone} is a class of the style sheet. */
record Fact(String name, String value, String tone) {
  /** Makes a {@code dl} show these facts. */
  static void draw(DomElement list, List<Fact> facts) {
    List<DomElement> items = Ui.children(list, "div", facts.size());
    for (int at = 0; at < facts.size(); at++) {
      DomElement item = items.get(at);
      if (!Js.has(item, "firstChild")) {
        Ui.add(item, "dt", "");
        Ui.add(item, "dd", "");
      }
      List<DomElement> parts = Ui.children(item, "dd", 2);
      Ui.set(item, "class", facts.get(at).tone());
      Ui.text(parts.get(0), facts.get(at).name());
      Ui.text(parts.get(1), facts.get(at).value());
    }
  }
}

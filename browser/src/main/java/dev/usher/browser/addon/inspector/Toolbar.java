package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Words;
import java.util.LinkedHashMap;
import java.util.Map;

/** The panel's top line: the filter, the counts and the buttons. */
final class Toolbar {
  private final Filter filter;
  private final Map<String, DomElement> groups = new LinkedHashMap<>();
  private final DomElement frame;
  private final DomElement fold;
  private boolean folded;

  Toolbar(Panel panel, Filter filter, Runnable onFilter, Runnable onExport, Runnable onClose) {
    this.filter = filter;
    frame = panel.frame();
    DomElement bar = Ui.add(frame, "div", "bar");
    Ui.add(Ui.add(bar, "h2", "", "Usher "), "span", "", "inspector");
    DomElement choices = Ui.add(bar, "div", "groups");
    Ui.set(choices, "role", "group");
    Ui.set(choices, "aria-label", "Jobs to show");
    for (String group : Filter.GROUPS) {
      Runnable choose =
          () -> {
            filter.setGroup(group);
            onFilter.run();
          };
      DomElement button = Ui.button(choices, Words.normalize(group), group + " ", choose);
      groups.put(group, button);
    }
    addSearch(bar, onFilter);
    DomElement actions = Ui.add(bar, "div", "actions");
    Ui.button(actions, "export", "Export JSON", onExport);
    fold = Ui.button(actions, "icon fold", "", this::toggleFold);
    Ui.set(fold, "aria-label", "Details");
    Ui.set(fold, "aria-expanded", "true");
    Ui.set(Ui.button(actions, "icon close", "", onClose), "aria-label", "Close the inspector");
  }

  void draw(Survey survey) {
    groups.forEach(
        (group, button) -> {
          Ui.set(button, "aria-pressed", "" + group.equals(filter.group()));
          Ui.text(Ui.children(button, "b", 1).get(0), Format.count(survey.count(group)));
        });
  }

  private void addSearch(DomElement bar, Runnable onFilter) {
    DomElement search = Ui.add(bar, "input", "");
    Ui.set(search, "type", "search");
    Ui.set(search, "aria-label", "Filter jobs");
    Ui.set(search, "placeholder", "Filter by id, URL, type, lane or purpose");
    Ui.set(search, "spellcheck", "false");
    Runnable read =
        () -> {
          filter.setText(Js.text(Js.get(search, "value")));
          onFilter.run();
        };
    Ui.on(search, "input", event -> read.run());
    Ui.on(
        search,
        "keydown",
        event -> {
          if ("Escape".equals(Js.text(event, "key")) && Js.has(search, "value")) {
            Ui.call(event, "preventDefault");
            Js.setText(search, "value", "");
            read.run();
          }
        });
  }

  private void toggleFold() {
    folded = !folded;
    Ui.set(frame, "class", folded ? "panel folded" : "panel");
    Ui.set(fold, "aria-expanded", "" + !folded);
  }
}

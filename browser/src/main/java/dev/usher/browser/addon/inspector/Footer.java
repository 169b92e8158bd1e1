package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.DomElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The legend, the page's milestones, and the buttons that turn the pages of a long list. */
final class Footer {
  private final Filter filter;
  private final DomElement marks;
  private final DomElement pager;
  private final DomElement range;
  private final DomElement previous;
  private final DomElement next;

  Footer(DomElement parent, Filter filter, Runnable onTurn) {
    this.filter = filter;
    DomElement footer = Ui.add(parent, "div", "foot");
    DomElement legend = Ui.add(footer, "div", "legend");
    Span.KINDS.forEach(kind -> Ui.add(legend, "span", kind, kind));
    marks = Ui.add(footer, "dl", "marks");
    pager = Ui.add(footer, "div", "pager");
    range = Ui.add(pager, "span", "");
    previous = Ui.button(pager, "previous", "Previous", () -> turn(-1, onTurn));
    next = Ui.button(pager, "next", "Next", () -> turn(1, onTurn));
    Ui.show(pager, false);
  }

  void draw(int matches, Map<String, Double> times) {
    List<Fact> facts = new ArrayList<>();
    mark(facts, "First paint", Measurements.FIRST_PAINT, times);
    mark(facts, "LCP", Measurements.LCP, times);
    mark(facts, "Load", Measurements.LOAD, times);
    Fact.draw(marks, facts);

    int end = Math.min(matches, filter.first() + Filter.PAGE_SIZE);
    int start = Math.min(matches, filter.first() + 1);
    Ui.text(
        range, Format.count(start) + " to " + Format.count(end) + " of " + Format.count(matches));
    // Hiding or disabling a button would drop its focus.
    Ui.show(pager, matches > Filter.PAGE_SIZE || Ui.hasFocus(pager));
    Ui.set(previous, "aria-disabled", "" + (filter.first() == 0));
    Ui.set(next, "aria-disabled", "" + (end == matches));
  }

  private void turn(int pages, Runnable onTurn) {
    filter.turn(pages);
    onTurn.run();
  }

  private static void mark(List<Fact> facts, String label, String name, Map<String, Double> times) {
    Double time = times.get(name);
    if (time != null) {
      facts.add(new Fact(label, Format.time(time), name));
    }
  }
}

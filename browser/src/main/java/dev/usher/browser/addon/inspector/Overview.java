package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;

/** What stands above the jobs: lanes, consent and warnings. */
final class Overview {
  private static final int MAX_WARNINGS = 8;
  private static final int MAX_CHIPS = 24;

  private final DomElement lanes;
  private final DomElement consent;
  private final DomElement warnings;

  Overview(DomElement parent) {
    DomElement strip = Ui.add(parent, "div", "strip");
    lanes = section(strip, "Lanes", "lanes");
    consent = section(strip, "Consent", "consent");
    warnings = Ui.add(parent, "ul", "warnings");
    Ui.set(warnings, "aria-label", "Warnings");
  }

  void draw(UsherHandle usher, Warnings found) {
    drawLanes(Js.items(usher.lanes()));
    drawConsent(usher.consent(), found.unsetPurposes());
    List<String> sentences = found.sentences(MAX_WARNINGS);
    List<DomElement> items = Ui.children(warnings, "li", sentences.size());
    for (int at = 0; at < items.size(); at++) {
      Ui.text(items.get(at), sentences.get(at));
    }
    Ui.show(warnings, !items.isEmpty());
  }

  private void drawLanes(List<JSObject> all) {
    List<Fact> facts = new ArrayList<>();
    for (JSObject lane : all) {
      int running = (int) Js.number(Js.get(lane, "running"));
      int queued = (int) Js.number(Js.get(lane, "queued"));
      double slots = Js.number(Js.get(lane, "concurrency"));
      String limit = slots < Integer.MAX_VALUE ? "/" + slots : "";
      String counts =
          Format.count(running) + limit + " running, " + Format.count(queued) + " queued";
      String name = Js.text(Js.get(lane, "name"));
      if (Js.has(lane, "paused")) {
        facts.add(new Fact(name, "paused, " + counts, "warn"));
      } else {
        facts.add(
            running + queued > 0 ? new Fact(name, counts, "busy") : new Fact(name, "idle", ""));
      }
    }
    drawChips(lanes, facts);
  }

  private void drawConsent(JSObject state, List<String> unset) {
    List<Fact> facts = new ArrayList<>();
    for (String purpose : Js.keys(state)) {
      boolean granted = Js.has(state, purpose);
      facts.add(new Fact(purpose, granted ? "granted" : "denied", granted ? "good" : "bad"));
    }
    unset.forEach(purpose -> facts.add(new Fact(purpose, "not set", "warn")));
    drawChips(consent, facts.isEmpty() ? List.of(new Fact("nothing", "set", "")) : facts);
  }

  private static void drawChips(DomElement list, List<Fact> facts) {
    List<Fact> shown = new ArrayList<>(facts.subList(0, Math.min(facts.size(), MAX_CHIPS)));
    if (facts.size() > MAX_CHIPS) {
      shown.add(new Fact(Format.count(facts.size() - MAX_CHIPS), "more", ""));
    }
    Fact.draw(list, shown);
  }

  private static DomElement section(DomElement strip, String title, String className) {
    DomElement section = Ui.add(strip, "div", "");
    Ui.add(section, "h3", "", title);
    return Ui.add(section, "dl", "chips " + className);
  }
}

package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.Dom;
import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The waterfall. A job keeps its row, and rows are never moved, so focus stays where it is. */
final class JobList {
  private final Measurements measurements;
  private final Retries retries;
  private final DomElement table;
  private final DomElement scale;
  private final DomElement list;
  private final DomElement empty;
  private final Map<JobHandle, JobRow> rows = new LinkedHashMap<>();

  /** The one row that Tab stops at. */
  private @Nullable JobRow tabStop;

  JobList(DomElement parent, Measurements measurements, Retries retries) {
    this.measurements = measurements;
    this.retries = retries;
    table = Ui.add(parent, "div", "table");
    DomElement head = Ui.add(table, "div", "head");
    Ui.set(head, "aria-hidden", "true");
    Ui.add(head, "span", "name", "Job");
    Ui.add(head, "span", "status", "Status");
    Ui.add(head, "span", "size", "Size");
    Ui.add(head, "span", "cost", "Main thread");
    scale = Ui.add(head, "span", "track");
    list = Ui.add(table, "ul", "jobs");
    Ui.set(list, "aria-label", "Jobs");
    empty = Ui.add(table, "p", "empty");
    Ui.on(list, "keydown", this::onKey);
  }

  void draw(List<JobHandle> jobs, boolean narrowed) {
    arrange(jobs);
    double first = Double.MAX_VALUE;
    double last = 0;
    for (JobRow row : rows.values()) {
      row.draw();
      first = Math.min(first, row.start());
      last = Math.max(last, row.lastActivity());
    }
    if (!narrowed || rows.isEmpty()) {
      first = 0;
      for (double mark : measurements.marks().values()) {
        last = Math.max(last, mark);
      }
    }
    Axis axis = Axis.covering(first, last);
    drawScale(axis);
    rows.values().forEach(row -> row.drawSpans(axis));
    Ui.show(empty, rows.isEmpty());
    Ui.text(empty, narrowed ? "No job matches the filter." : "This page has no jobs yet.");
  }

  private void arrange(List<JobHandle> jobs) {
    Set<JobHandle> wanted = new HashSet<>(jobs);
    for (JobHandle job : List.copyOf(rows.keySet())) {
      JobRow row = Objects.requireNonNull(rows.get(job));
      // A row that no longer matches stays for as long as the user is on it.
      if (!wanted.contains(job) && !Ui.hasFocus(row.element())) {
        row.element().remove();
        rows.remove(job);
      }
    }
    JobRow next = null;
    for (int at = jobs.size() - 1; at >= 0; at--) {
      JobRow row = rows.get(jobs.get(at));
      if (row == null) {
        row = newRow(jobs.get(at));
        if (next != null) {
          next.element().before(row.element());
        }
      }
      next = row;
    }
    if (next != null && (tabStop == null || !Dom.isAttached(tabStop.element()))) {
      setTabStop(next);
    }
  }

  private JobRow newRow(JobHandle job) {
    JobRow row = new JobRow(list, job, measurements, retries);
    Ui.on(row.element(), "focusin", event -> setTabStop(row));
    rows.put(job, row);
    return row;
  }

  private void setTabStop(JobRow row) {
    if (tabStop != null) {
      tabStop.setTabStop(false);
    }
    tabStop = row;
    row.setTabStop(true);
  }

  private void drawScale(Axis axis) {
    List<DomElement> ticks = Ui.children(scale, "span", axis.ticks());
    for (int at = 0; at < ticks.size(); at++) {
      Ui.text(ticks.get(at), axis.label(at));
    }
    Ui.style(table, "--tick", 100.0 / axis.ticks() + "%");
    measurements
        .marks()
        .forEach((name, time) -> Ui.style(table, "--" + name + "-at", axis.percent(time) + "%"));
  }

  private void onKey(JSObject event) {
    JSObject current = tabStop == null ? null : tabStop.element();
    JSObject target =
        switch (Js.text(Js.get(event, "key"))) {
          case "ArrowDown" -> Js.get(current, "nextSibling");
          case "ArrowUp" -> Js.get(current, "previousSibling");
          case "Home" -> Js.get(list, "firstChild");
          case "End" -> Js.get(list, "lastChild");
          default -> null;
        };
    JSObject button = Js.get(target, "firstChild");
    if (button != null) {
      Ui.call(event, "preventDefault");
      Ui.call(button, "focus");
    }
  }
}

package dev.usher.browser.addon.inspector;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import dev.usher.core.text.Urls;
import java.util.ArrayList;
import java.util.List;

/** One job's line in the waterfall: a button that opens its details. */
final class JobRow {
  private final JobHandle job;
  private final Measurements measurements;
  private final Retries retries;
  private final DomElement item;
  private final DomElement button;
  private final DomElement state;
  private final DomElement why;
  private final DomElement size;
  private final DomElement cost;
  private final DomElement track;
  private final DomElement details;
  private List<Span> spans = new ArrayList<>();
  private boolean open;

  JobRow(DomElement list, JobHandle job, Measurements measurements, Retries retries) {
    this.job = job;
    this.measurements = measurements;
    this.retries = retries;
    item = Ui.add(list, "li", "");
    button = Ui.button(item, "row", "", this::toggle);
    DomElement name = Ui.add(button, "span", "name");
    Ui.add(name, "b", "", job.getId());
    Ui.add(name, "span", "", source(job));
    DomElement status = Ui.add(button, "span", "status");
    state = Ui.add(status, "span", "state");
    why = Ui.add(status, "span", "why");
    size = Ui.add(button, "span", "size");
    cost = Ui.add(button, "span", "cost");
    track = Ui.add(button, "span", "track");
    Ui.set(track, "aria-hidden", "true");
    details = Ui.add(item, "dl", "details");
    setTabStop(false);
  }

  DomElement element() {
    return item;
  }

  void setTabStop(boolean stop) {
    Ui.set(button, "tabindex", stop ? "0" : "-1");
  }

  void draw() {
    spans = Span.of(job, measurements, retries);
    Ui.set(item, "class", job.getState());
    Ui.text(state, job.getState());
    Ui.text(why, summary());
    double bytes = measurements.bytes(job);
    Ui.text(size, bytes > 0 ? Format.bytes(bytes) : "");
    double mainThread = measurements.mainThread(job);
    Ui.text(cost, mainThread > 0 ? Format.time(mainThread) : "");
    Ui.set(button, "aria-expanded", "" + open);
    Ui.show(details, open);
    if (open) {
      Fact.draw(details, Details.of(job, spans, measurements, retries));
    }
  }

  double start() {
    return spans.get(0).start();
  }

  /** A wait may last for good, and would squeeze all else into the left edge if it counted. */
  double lastActivity() {
    Span last = spans.get(spans.size() - 1);
    String now = job.getState();
    boolean counts = Jobs.isFinal(now) || now.equals("fetching") || now.equals("applying");
    return counts ? last.end() : last.start();
  }

  void drawSpans(Axis axis) {
    List<DomElement> bars = Ui.children(track, "i", spans.size());
    for (int at = 0; at < bars.size(); at++) {
      Span span = spans.get(at);
      double left = axis.percent(span.start());
      Ui.set(bars.get(at), "class", span.kind());
      Ui.style(bars.get(at), "left", left + "%");
      Ui.style(bars.get(at), "width", Math.min(100, axis.percent(span.end())) - left + "%");
    }
  }

  private String summary() {
    if (job.getState().equals("done")) {
      String tries = job.getAttempts() > 1 ? ", on attempt " + job.getAttempts() : "";
      return "at " + Format.time(spans.get(spans.size() - 1).end()) + tries;
    }
    String message = Js.text(Js.get(job, "error"), "message");
    if (message == null) {
      return job.explain();
    }
    // The whole URL would push the reason out of sight. The details have it.
    String url = Jobs.url(job);
    return (url == null || url.isEmpty() ? message : message.replace(url, source(job))) + ".";
  }

  private void toggle() {
    open = !open;
    draw();
  }

  private static String source(JobHandle job) {
    String url = Jobs.url(job);
    if (url == null) {
      return Jobs.isScript(job) || job.getType().equals("style")
          ? "inline " + job.getType()
          : job.getType();
    }
    String file = url.startsWith("http") ? Urls.fileName(url) : "";
    return file.isEmpty() ? url : file;
  }
}

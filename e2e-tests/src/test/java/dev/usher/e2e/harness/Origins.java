package dev.usher.e2e.harness;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** The origins of one test, which no other test has used. Usable without a browser. */
public final class Origins implements AutoCloseable {
  private final List<Origin> all = new ArrayList<>();
  private final Origin site = open("/stand-in/");
  private final Origin vendor = open("/");

  /** Returns the pages' origin. It has stand-ins only under {@code /stand-in/}. */
  public Origin site() {
    return site;
  }

  /** Returns the origin that <code>{{vendor}}</code> stands for. */
  public Origin vendor() {
    return vendor;
  }

  /** Opens one more origin of stand-ins, to which nothing has connected yet. */
  public Origin another() {
    return open("/");
  }

  @Override
  public void close() {
    all.forEach(Origin::close);
  }

  @Override
  public String toString() {
    return all.stream().map(Origin::describe).collect(joining("\n"));
  }

  /** A tab of an earlier test can still log for a moment while it closes. */
  boolean isAboutOthers(String logLine) {
    return logLine.contains("http://127.0.0.1:")
        && all.stream().noneMatch(origin -> logLine.contains(origin.url()));
  }

  int stalled() {
    return all.stream().mapToInt(Origin::stalled).sum();
  }

  String expand(String text) {
    return text.replace("{{usher}}", "<script src=\"/usher/usher.js\"></script>")
        .replace("{{vendor}}", vendor.url())
        .replace("{{site}}", site.url());
  }

  private Origin open(String standInPrefix) {
    Origin origin = TestServer.shared().open(this, standInPrefix);
    all.add(origin);
    return origin;
  }
}

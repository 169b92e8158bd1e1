package dev.usher.browser.api;

import dev.usher.browser.platform.js.Js;
import org.teavm.jso.JSObject;

/** How far a load, or a list of them, has come. */
public final class Progress {
  private final JSObject figures;

  Progress(JSObject figures) {
    this.figures = figures;
  }

  /** Returns the bytes received. */
  public double loaded() {
    return figure("loaded");
  }

  /** Returns the bytes expected, as far as that is known. */
  public double total() {
    return figure("total");
  }

  /** Returns how many jobs have ended, well or not. */
  public int settled() {
    return (int) figure("settled");
  }

  /** Returns how many jobs there are. */
  public int count() {
    return (int) figure("count");
  }

  private double figure(String name) {
    return Js.number(Js.get(figures, name));
  }
}

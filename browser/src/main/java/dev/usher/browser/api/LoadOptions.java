package dev.usher.browser.api;

import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import java.util.function.BooleanSupplier;
import org.teavm.jso.dom.xml.Element;

/**
 * The options of a load, or of a list of them.
 *
 * @param <S> the class that each setter returns
 */
public abstract class LoadOptions<S> extends ResourceOptions<S> {
  LoadOptions() {}

  /** Skips the load if the global with this dotted name exists. */
  public final S present(String global) {
    return setText("present", global);
  }

  /** Skips the load if {@code check} holds. */
  public final S present(BooleanSupplier check) {
    return setCheck("present", check);
  }

  /** Is done only once the global with this dotted name exists. */
  public final S ready(String global) {
    return setText("ready", global);
  }

  /** Is done only once {@code check} holds. */
  public final S ready(BooleanSupplier check) {
    return setCheck("ready", check);
  }

  /** Fetches ahead of the trigger, though never ahead of consent. */
  public final S preload() {
    return setFlag("preload", true);
  }

  /** Applies out of the list's order. */
  public final S async() {
    return setFlag("async", true);
  }

  /** Loads again what has been loaded. */
  public final S reload() {
    return setFlag("reload", true);
  }

  /** Serves a script that waits for ready events or writes. Needs {@link Settings#addOnPath}. */
  public final S legacy() {
    return setFlag("legacy", true);
  }

  /** Keeps the calls to global functions, given by dotted name, until the job is done. */
  public final S stubs(String... globals) {
    return append("stubs", globals);
  }

  /** Loads into an img, iframe, video, audio or link element, or inserts at a script tag. */
  public final S element(Element element) {
    return set("element", element);
  }

  private S setCheck(String name, BooleanSupplier check) {
    Values.required(name, check);
    return set(name, Functions.of((none, unused) -> Js.of(check.getAsBoolean())));
  }
}

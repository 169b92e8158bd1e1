package dev.usher.browser.api;

import dev.usher.browser.options.Option;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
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
    return setText(Option.PRESENT, global);
  }

  /** Skips the load if {@code check} holds. */
  public final S present(BooleanSupplier check) {
    return setCheck(Option.PRESENT, check);
  }

  /** Is done only once the global with this dotted name exists. */
  public final S ready(String global) {
    return setText(Option.READY, global);
  }

  /** Is done only once {@code check} holds. */
  public final S ready(BooleanSupplier check) {
    return setCheck(Option.READY, check);
  }

  /** Fetches ahead of the trigger, though never ahead of consent. */
  public final S preload() {
    return setFlag(Option.PRELOAD, true);
  }

  /** Applies out of the list's order. */
  public final S async() {
    return setFlag(Option.ASYNC, true);
  }

  /** Loads again what has been loaded. */
  public final S reload() {
    return setFlag(Option.RELOAD, true);
  }

  /** Serves a script that waits for ready events or writes. Needs {@link Settings#addOnPath}. */
  public final S legacy() {
    return setFlag(Option.LEGACY, true);
  }

  /** Keeps the calls to global functions, given by dotted name, until the job is done. */
  public final S stubs(String... globals) {
    return append(Option.STUBS, globals);
  }

  /** Loads into an img, iframe, video, audio or link element, or inserts at a script tag. */
  public final S element(Element element) {
    return set(Option.ELEMENT, element);
  }

  private S setCheck(Option option, BooleanSupplier check) {
    Values.required(option.key(), check);
    return set(option, Functions.of((none, unused) -> Js.of(check.getAsBoolean())));
  }
}

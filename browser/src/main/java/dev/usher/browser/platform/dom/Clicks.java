package dev.usher.browser.platform.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Holding a click, and replaying it. */
public final class Clicks {
  /** Anything else does something by itself, which must not be delayed. */
  public static final String BUTTON = "button,[role=button],[type=button],[type=submit]";

  /** A click that acts much later than this would be a surprise. */
  public static final double MAX_HOLD_MS = 15_000;

  private Clicks() {}

  /** Keeps a click from having any effect. */
  @JSBody(params = "click", script = "click.preventDefault(); click.stopImmediatePropagation();")
  public static native void swallow(JSObject click);

  /** Dispatches a copy of a click. */
  @JSBody(
      params = {"target", "click"},
      script = "target.dispatchEvent(new MouseEvent('click', click));")
  public static native void replay(@Nullable JSObject target, JSObject click);
}

package dev.usher.browser.platform.js;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/**
 * The properties of the browser's own objects, whose types are known. Each read compiles to a plain
 * property access. For what a page may have made, or what may be missing, see {@link Js#get}.
 */
public final class Props {
  private Props() {}

  /** Returns a property that is always a string. */
  @JSBody(
      params = {"owner", "name"},
      script = "return owner[name];")
  public static native String text(JSObject owner, String name);

  /** Returns a property that is always a number. */
  @JSBody(
      params = {"owner", "name"},
      script = "return owner[name];")
  public static native double number(JSObject owner, String name);

  /** Returns a property that is always an object. */
  @JSBody(
      params = {"owner", "name"},
      script = "return owner[name];")
  public static native JSObject object(JSObject owner, String name);

  /** Returns whether a property is truthy. */
  @JSBody(
      params = {"owner", "name"},
      script = "return !!owner[name];")
  public static native boolean is(JSObject owner, String name);
}

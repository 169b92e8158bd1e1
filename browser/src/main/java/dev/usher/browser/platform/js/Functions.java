package dev.usher.browser.platform.js;

import dev.usher.spi.UsherException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Passes functions between Java and JavaScript. */
public final class Functions {
  private Functions() {}

  /** The Java side of a JavaScript function of up to two arguments. */
  @FunctionalInterface
  public interface Body {
    /** Returns the function's result. A missing argument is null. */
    @Nullable JSObject call(@Nullable JSObject first, @Nullable JSObject second);
  }

  /** The Java side of a JavaScript callback. */
  @FunctionalInterface
  public interface Handler {
    /** Receives the first argument as it is. */
    void handle(JSObject value);
  }

  /** The Java side of a JavaScript function that needs its receiver, or all its arguments. */
  @JSFunctor
  public interface Variadic extends JSObject {
    /** Returns the function's result. */
    @Nullable JSObject call(JSObject self, JSObject arguments);
  }

  /** Returns a JavaScript function, which throws an {@code UsherError} for an UsherException. */
  public static JSObject of(Body body) {
    return ofPair(
        (first, second) -> {
          try {
            return body.call(Js.orNull(first), Js.orNull(second));
          } catch (UsherException error) {
            return raise(Errors.toJs(error));
          }
        });
  }

  /** Returns a JavaScript function that passes on its first argument and returns nothing. */
  public static JSObject handler(Handler handler) {
    return ofPair(
        (value, unused) -> {
          handler.handle(value);
          return Js.undefined();
        });
  }

  /** Returns a JavaScript function that takes and returns nothing. */
  public static JSObject action(Runnable action) {
    return handler(unused -> action.run());
  }

  /** Returns a JavaScript function that passes on its receiver and its arguments. */
  @JSBody(params = "body", script = "return function() { return body(this, arguments); };")
  public static native JSObject variadic(Variadic body);

  /** Calls a function. What it throws arrives as a RuntimeException; see {@link Errors#thrown}. */
  @JSBody(
      params = {"fn", "self", "args"},
      script = "try { return fn.apply(self, args); } catch (e) { throw Object(e); }")
  public static native JSObject apply(JSObject fn, @Nullable JSObject self, JSObject args);

  /** Calls a function for the browser, which is to see whatever it throws unchanged. */
  @JSBody(
      params = {"fn", "self", "args"},
      script = "return fn.apply(self, args);")
  public static native JSObject forward(JSObject fn, @Nullable JSObject self, JSObject args);

  /** Calls a function with one argument, as {@link #apply} does. */
  public static JSObject call(JSObject fn, @Nullable JSObject argument) {
    return apply(fn, null, listOf(argument));
  }

  /** Throws any JavaScript value. */
  @JSBody(params = "value", script = "throw value;")
  public static native JSObject raise(@Nullable JSObject value);

  /** Adds a read-only property whose value comes from {@code getter}. */
  public static void property(JSObject owner, String name, Supplier<JSObject> getter) {
    defineGetter(owner, name, ofPair((none, unused) -> getter.get()));
  }

  @JSBody(
      params = {"owner", "name", "get"},
      script = "Object.defineProperty(owner, name, {get: get, enumerable: true});")
  private static native void defineGetter(JSObject owner, String name, JSObject get);

  @JSBody(params = "item", script = "return [item];")
  private static native JSObject listOf(@Nullable JSObject item);

  @JSBody(params = "fn", script = "return fn;")
  private static native JSObject ofPair(Pair fn);

  @JSFunctor
  private interface Pair extends JSObject {
    @Nullable JSObject call(JSObject first, JSObject second);
  }
}

package dev.usher.browser.job;

import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.core.agenda.Faults;
import dev.usher.core.job.JobSpec;
import dev.usher.core.text.Words;
import dev.usher.spi.Host;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Globals by dotted name: whether they exist, and stand-ins that keep early calls to them. */
public final class Globals {
  private static final WeakCache<JSObject, JSObject> STAND_INS = new WeakCache<>();
  private static final List<Call> CALLS = new ArrayList<>();

  private Globals() {}

  /**
   * Returns whether a script has defined the global. An element that merely has that id does not
   * count, nor does a stub. An object made to hold stubs counts only if {@code loaded}, since a
   * script may well have kept and filled it.
   */
  public static boolean isDefined(String path, boolean loaded) {
    JSObject value = find(Words.split(path, "."));
    return Js.isTruthy(value)
        && !isMarkup(value)
        && (STAND_INS.get(Objects.requireNonNull(value)) == null
            || (loaded && !Js.isFunction(value)));
  }

  /** Throws unless {@code path} is safe to create. */
  static void check(String path) {
    List<String> names = Words.split(path, ".");
    for (String name : List.of("__proto__", "prototype", "constructor")) {
      if (names.isEmpty() || names.contains(name)) {
        throw UsherException.invalid("stub", path, "the dotted name of a global function");
      }
    }
  }

  /**
   * Defines a function at {@code path} that keeps its calls, unless there is one. The script of
   * {@code spec} does not see it, since vendors write {@code window.x = window.x || ...}.
   */
  static void stub(String path, JobSpec spec) {
    List<String> names = Words.split(path, ".");
    JSObject owner = Js.global();
    for (int at = 0; at < names.size(); at++) {
      JSObject value = Js.get(owner, names.get(at));
      if (value == null || isMarkup(value)) {
        value =
            at < names.size() - 1
                ? Js.object()
                : Functions.variadic((self, args) -> onCall(path, args));
        standIn(owner, names.get(at), value, spec);
      }
      owner = value;
    }
  }

  private static void standIn(JSObject owner, String name, JSObject value, JobSpec spec) {
    STAND_INS.put(value, value);
    JSObject getter = Functions.variadic((self, none) -> isRunning(spec) ? Js.undefined() : value);
    JSObject setter =
        Functions.handler(
            real -> {
              delete(owner, name);
              Js.set(owner, name, real);
            });
    // A global that was declared with var cannot become an accessor.
    if (!defineAccessor(owner, name, getter, setter)) {
      Js.set(owner, name, value);
    }
  }

  /** Goes by the start of the URL, since a later try has more at its end. */
  private static boolean isRunning(JobSpec spec) {
    JSObject script = Js.get(Js.global("document"), "currentScript");
    String source = Js.text(script, spec.url == null ? "text" : "src");
    if (source == null || spec.url == null) {
      return source != null && source.equals(spec.content);
    }
    boolean running = source.startsWith(spec.url);
    for (String mirror : spec.fallback) {
      running = running || source.startsWith(mirror);
    }
    return running;
  }

  /** Makes the kept calls to {@code paths}, in their order, now that the functions are real. */
  static void replay(List<String> paths, Host host) {
    List<String> real = new ArrayList<>();
    for (String path : paths) {
      if (isDefined(path, true)) {
        real.add(path);
      } else {
        host.report(UsherException.invalid("stub", path, "a function that the script defines"));
      }
    }
    List<Call> calls = List.copyOf(CALLS);
    List<Call> due = new ArrayList<>();
    CALLS.clear();
    calls.forEach(call -> (real.contains(call.path) ? due : CALLS).add(call));
    due.forEach(
        call ->
            Faults.guard(
                host, "An early call to " + call.path, () -> invoke(call.path, call.args)));
  }

  /**
   * Whoever kept hold of the stub reaches the real function through it, once earlier calls have.
   */
  private static JSObject onCall(String path, JSObject args) {
    boolean behindOthers = false;
    for (Call call : CALLS) {
      behindOthers = behindOthers || call.path.equals(path);
    }
    if (isDefined(path, true) && !behindOthers) {
      return invoke(path, args);
    }
    CALLS.add(new Call(path, args));
    return Js.undefined();
  }

  private static JSObject invoke(String path, JSObject args) {
    List<String> names = Words.split(path, ".");
    JSObject function = Objects.requireNonNull(find(names));
    names.remove(names.size() - 1);
    return Functions.apply(function, find(names), args);
  }

  private static @Nullable JSObject find(List<String> names) {
    JSObject value = Js.global();
    for (String name : names) {
      value = Js.get(value, name);
    }
    return value;
  }

  private static boolean isMarkup(@Nullable JSObject value) {
    return Js.isInstance(value, "Element") || Js.isInstance(value, "HTMLCollection");
  }

  @JSBody(
      params = {"owner", "name", "get", "set"},
      script =
          "return Reflect.defineProperty(owner, name, {get: get, set: set, configurable: true});")
  private static native boolean defineAccessor(
      JSObject owner, String name, JSObject get, JSObject set);

  @JSBody(
      params = {"owner", "name"},
      script = "delete owner[name];")
  private static native void delete(JSObject owner, String name);

  private static final class Call {
    private final String path;
    private final JSObject args;

    Call(String path, JSObject args) {
      this.path = path;
      this.args = args;
    }
  }
}

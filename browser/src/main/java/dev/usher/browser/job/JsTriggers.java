package dev.usher.browser.job;

import dev.usher.browser.options.Require;
import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Functions;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.platform.js.Props;
import dev.usher.browser.platform.js.Signals;
import dev.usher.browser.platform.js.WeakCache;
import dev.usher.core.job.Engine;
import dev.usher.core.trigger.ArmedWait;
import dev.usher.spi.Cancellable;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Triggers as JavaScript gives them: text, a promise, or a function from a signal to a promise. */
public final class JsTriggers {
  private final Engine engine;

  /** The functions that the combinators returned, so that nesting them costs no promises. */
  private final WeakCache<JSObject, Trigger> combined = new WeakCache<>();

  /** Creates a reader for the triggers that {@code engine} knows. */
  public JsTriggers(Engine engine) {
    this.engine = engine;
  }

  /** Returns the trigger that {@code value} stands for, or throws. */
  public Trigger read(@Nullable JSObject value) {
    if (Js.isText(value)) {
      return engine.plugins().parse(Js.asText(value));
    }
    boolean isFunction = Js.isFunction(value);
    Require.that(
        isFunction || Js.has(value, "then"), "trigger", value, "text, a promise or a function");
    JSObject source = Objects.requireNonNull(value);
    Trigger known = combined.get(source);
    if (known != null) {
      return known;
    }
    return wait ->
        follow(
            wait,
            signal -> isFunction ? Promises.attempt(source, signal) : source,
            error -> Errors.caused(ErrorCode.DEPENDENCY, "The trigger failed: ", error));
  }

  /** Answers {@code wait} as the promise from {@code start} settles. Only a loser is aborted. */
  public static void follow(
      Wait wait, Function<JSObject, JSObject> start, Function<JSObject, UsherException> failure) {
    Cancellable pending = new Cancellable(wait.host());
    Promises.when(
        start.apply(Signals.of(wait, () -> !pending.isCancelled())),
        result -> {
          pending.cancel();
          if (Js.has(result, "didTimeout")) {
            wait.timeOut();
          } else if (Js.has(result, "urgent")) {
            wait.fireUrgently();
          } else {
            wait.fire();
          }
        },
        error -> {
          pending.cancel();
          wait.fail(failure.apply(error));
        });
  }

  /**
   * Returns {@code usher.any} or one of its like. Their result is armed anew by each use: as a
   * trigger, by a call, or by {@code await}.
   */
  public JSObject combinator(Function<List<Trigger>, Trigger> combine) {
    JSObject ofArray =
        Functions.of(
            (arguments, unused) -> {
              List<Trigger> parts = new ArrayList<>();
              for (JSObject argument : Js.items(Objects.requireNonNull(arguments))) {
                Js.oneOrMany(argument).forEach(part -> parts.add(read(part)));
              }
              if (parts.isEmpty()) {
                throw UsherException.invalid("trigger", "", "at least one");
              }
              return toFunction(combine.apply(parts));
            });
    return spread(ofArray);
  }

  /** Returns a promise of {@code {didTimeout}}. */
  public JSObject await(Trigger trigger, @Nullable JSObject signal) {
    Promises.Deferred outcome = Promises.deferred();
    ArmedWait arming =
        new ArmedWait(
            engine.host(),
            List::of,
            answer -> {
              UsherException error = answer.error();
              if (error == null) {
                outcome.resolve(Js.object("didTimeout", Js.of(answer.didTimeout())));
              } else {
                outcome.reject(Errors.toJs(error));
              }
            });
    if (signal != null) {
      Runnable abort = () -> arming.fail(Signals.cancelled(signal));
      arming.onCancel(Signals.watch(signal, abort));
      if (Props.is(signal, "aborted")) {
        abort.run();
      }
    }
    arming.start(trigger);
    return outcome.getPromise();
  }

  /** Returns the value that stands for {@code trigger} in JavaScript. */
  public JSObject toFunction(Trigger trigger) {
    JSObject function = Functions.of((signal, unused) -> await(trigger, signal));
    Js.set(
        function, "then", Functions.of((ok, bad) -> Promises.then(await(trigger, null), ok, bad)));
    combined.put(function, trigger);
    return function;
  }

  @JSBody(params = "fn", script = "return function() { return fn(arguments); };")
  private static native JSObject spread(JSObject fn);
}

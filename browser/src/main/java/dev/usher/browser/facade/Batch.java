package dev.usher.browser.facade;

import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.js.Props;
import dev.usher.browser.option.Options;
import dev.usher.browser.page.Draft;
import dev.usher.core.agenda.Faults;
import dev.usher.core.job.Engine;
import dev.usher.core.job.Known;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.JobState;
import dev.usher.spi.Listener;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * One call of {@code load} or {@code prefetch}. The options of a list go to each item, except those
 * that speak of the list as a whole: {@code id}, {@code ready}, {@code stubs}, {@code present} and
 * {@code onProgress}.
 */
final class Batch {
  private final Engine engine;
  private final List<LiveJob> jobs = new ArrayList<>();
  private @Nullable Boolean present;

  Batch(Engine engine) {
    this.engine = engine;
  }

  /** Submits a job for each source, as {@code reader} reads it; returns the call's promise. */
  JSObject submit(
      @Nullable JSObject source, @Nullable JSObject options, Function<JSObject, Draft> reader) {
    Options shared = new Options("options", options);
    boolean isList = Js.isArray(source);
    String listId = isList ? shared.text("id") : null;
    JSObject onProgress = shared.function("onProgress");
    List<JSObject> items = Js.oneOrMany(source);
    JSObject fallback = shared.any("fallback");
    Options.require(
        fallback == null || items.size() < 2,
        "fallback",
        fallback,
        "it on one item, not on a list");
    JSObject promises = Js.array();
    for (JSObject item : items) {
      JSObject own =
          Js.isObject(item) && !Js.isInstance(item, "URL") ? item : Js.object("url", urlOf(item));
      JSObject inherited = Js.merge(options, null);
      if (isList) {
        Js.set(inherited, "id", null);
      }
      if (jobs.size() < items.size() - 1) {
        Js.set(inherited, "ready", null);
        Js.set(inherited, "stubs", null);
      }
      // An item's "consent: undefined" must not lift the list's.
      for (String name : Js.keys(own)) {
        JSObject value = Js.get(own, name);
        if (value != null) {
          Js.set(inherited, name, value);
        }
      }
      Draft draft = reader.apply(inherited);
      // An item's own purposes come on top of the list's.
      Set<String> purposes = new LinkedHashSet<>(shared.list("consent"));
      purposes.addAll(draft.spec.consent);
      draft.spec.consent = List.copyOf(purposes);
      BooleanSupplier check = draft.spec.present;
      if (isList && check != null && shared.any("present") != null && !Props.is(own, "present")) {
        draft.spec.present = () -> isPresent(check);
      }
      draft.spec.listener = progressListener(onProgress, Js.get(own, "onProgress"));
      Js.push(promises, draft.submitForPromise());
      jobs.add(Known.present(draft.job()));
    }
    if (listId != null) {
      name(listId);
    }
    return isList ? Promises.all(promises) : Props.object(promises, "0");
  }

  private static JSObject urlOf(JSObject item) {
    return Js.isInstance(item, "URL") ? Js.of(Js.text(item)) : item;
  }

  /** Asked once for the list: its first script may be what makes the check true. */
  private boolean isPresent(BooleanSupplier check) {
    if (present == null) {
      present = false;
      present = check.getAsBoolean();
    }
    return present;
  }

  /** The id goes to a job that ends when the list has, and whose cancellation cancels it. */
  private void name(String id) {
    Draft whole = new Draft(engine);
    List<String> members = new ArrayList<>();
    jobs.forEach(job -> members.add(job.id()));
    whole.spec.id = id;
    whole.spec.type = "list";
    whole.spec.after = members;
    whole.spec.task = request -> request.done(null);
    LiveJob earlier = engine.job(id);
    if (earlier == null || earlier.state().isFinal() || !earlier.type().equals("list")) {
      LiveJob named =
          whole.submit(
              (job, value) -> {
                if (job.state() == JobState.CANCELLED) {
                  jobs.forEach(LiveJob::cancel);
                }
              });
      UsherException error = named.error();
      if (error != null && error.code() == ErrorCode.INVALID) {
        jobs.forEach(job -> job.fail(error));
      }
    }
  }

  private @Nullable Listener progressListener(
      @Nullable JSObject ofList, @Nullable JSObject ofItem) {
    if (ofList == null && ofItem == null) {
      return null;
    }
    return event -> {
      JobState state = event.state();
      if (event.kind() == Event.Kind.PROGRESS || (state != null && state.isFinal())) {
        report(ofItem, List.of((LiveJob) Known.present(event.job())));
        report(ofList, jobs);
      }
    };
  }

  private void report(@Nullable JSObject callback, List<LiveJob> counted) {
    if (callback == null) {
      return;
    }
    double loaded = 0;
    double total = 0;
    int settled = 0;
    for (LiveJob job : counted) {
      loaded += job.record().loaded();
      total += Math.max(job.record().total(), counted.size() > 1 ? job.record().loaded() : 0);
      settled += job.state().isFinal() ? 1 : 0;
    }
    JSObject progress = Js.object("loaded", Js.of(loaded));
    Js.set(progress, "total", Js.of(total));
    Js.set(progress, "settled", Js.of(settled));
    Js.set(progress, "count", Js.of(counted.size()));
    Faults.guard(engine.host(), "onProgress", () -> Functions.call(callback, progress));
  }
}

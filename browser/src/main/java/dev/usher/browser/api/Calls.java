package dev.usher.browser.api;

import dev.usher.browser.job.Batch;
import dev.usher.browser.job.Draft;
import dev.usher.browser.platform.js.Errors;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import dev.usher.browser.runtime.PageEngine;
import dev.usher.core.trigger.ArmedWait;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLLinkElement;

/** Hands typed requests to the engine, and gives their outcomes their types back. */
final class Calls {
  private final Host host;
  private final PageEngine page;

  Calls(Host host, PageEngine page) {
    this.host = host;
    this.page = page;
  }

  <T> Pending<T> load(Load<T> load) {
    return batch(() -> page.load(load.toJs(page), null), load.type::read);
  }

  <T> Pending<List<T>> load(LoadList<T> list) {
    return batch(
        () -> page.load(Js.array(list.items, item -> item.toJs(page)), list.toJs(page)),
        values -> {
          List<T> results = new ArrayList<>();
          for (Load<? extends T> item : list.items) {
            results.add(item.type.read(Js.get(values, "" + results.size())));
          }
          return results;
        });
  }

  Pending<Void> prefetch(Prefetch prefetch) {
    return batch(
        () -> page.prefetch(prefetch.urls, prefetch.toJs(page)), unused -> Values.cast(null));
  }

  <T> Pending<T> run(Task<T> task) {
    return single(() -> page.newReader().task(() -> task.body::accept, task.toJs(page)));
  }

  Pending<HTMLLinkElement> hint(Hint hint) {
    return single(() -> page.newReader().hint(hint.toJs(page)));
  }

  Pending<WaitResult> await(When when) {
    return start(
        pending -> {
          Trigger trigger = when.toTrigger(page);
          ArmedWait arming =
              new ArmedWait(
                  host,
                  List::of,
                  answer -> pending.settle(new WaitResult(answer.didTimeout()), answer.error()));
          pending.onCancel(arming::fail);
          arming.start(trigger);
        });
  }

  private <T> Pending<T> single(Supplier<Draft> reader) {
    return start(
        pending ->
            pending.add(reader.get().submit((job, value) -> pending.settle(value, job.error()))));
  }

  private <T> Pending<T> batch(Supplier<Batch> submit, Function<JSObject, T> convert) {
    return start(
        pending -> {
          Batch batch = submit.get();
          batch.jobs().forEach(pending::add);
          Promises.when(
              batch.promise(),
              value -> pending.settle(convert.apply(value), null),
              reason -> pending.settle(null, errorBehind(reason, pending.jobs())));
        });
  }

  private static UsherException errorBehind(JSObject reason, List<JobHandle> jobs) {
    for (JobHandle job : jobs) {
      UsherException error = job.error();
      if (error != null && job.id().equals(Js.text(reason, "id"))) {
        return error;
      }
    }
    return Errors.caused(ErrorCode.PLUGIN, "", reason);
  }

  private <T> Pending<T> start(Consumer<Pending<T>> call) {
    Pending<T> pending = new Pending<>(host);
    pending.attempt("The call", () -> call.accept(pending));
    return pending;
  }
}

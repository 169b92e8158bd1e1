package dev.usher.browser.api;

import dev.usher.browser.facade.Readers;
import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.page.Draft;
import dev.usher.core.trigger.Arming;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Host;
import dev.usher.spi.Trigger;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLLinkElement;

/** Hands typed requests to the facade's readers, and gives their outcomes their types back. */
final class Calls {
  private final Host host;
  private final Readers readers;

  Calls(Host host, Readers readers) {
    this.host = host;
    this.readers = readers;
  }

  <T> Pending<T> load(Load<T> load) {
    return batch(drafts -> readers.load(load.toJs(readers), null, drafts), load.type::read);
  }

  <T> Pending<List<T>> load(LoadList<T> list) {
    return batch(
        drafts ->
            readers.load(
                Js.array(list.items, item -> item.toJs(readers)), list.toJs(readers), drafts),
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
        drafts -> readers.prefetch(prefetch.urls, prefetch.toJs(readers), drafts),
        unused -> Values.cast(null));
  }

  <T> Pending<T> run(Task<T> task) {
    return single(() -> readers.task(task.body::accept, task.toJs(readers)));
  }

  Pending<HTMLLinkElement> hint(Hint hint) {
    return single(() -> readers.hint(hint.toJs(readers)));
  }

  Pending<WaitResult> await(When when) {
    return start(
        pending -> {
          Trigger trigger = when.toTrigger(readers);
          Arming arming =
              new Arming(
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

  private <T> Pending<T> batch(
      Function<List<Draft>, JSObject> submit, Function<JSObject, T> convert) {
    return start(
        pending -> {
          List<Draft> drafts = new ArrayList<>();
          JSObject promise = submit.apply(drafts);
          drafts.forEach(draft -> pending.add(Objects.requireNonNull(draft.job())));
          Promises.when(
              promise,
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

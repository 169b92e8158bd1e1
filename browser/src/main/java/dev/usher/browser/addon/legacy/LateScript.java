package dev.usher.browser.addon.legacy;

import dev.usher.browser.platform.dom.DomElement;
import dev.usher.browser.platform.js.Js;
import dev.usher.browser.platform.js.Promises;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** One legacy script, from just before its insertion until all that it set going has run. */
final class LateScript {
  final DomElement element;
  final ReadyEvents events;
  final Output output;
  private final WrittenScripts written = new WrittenScripts(this);
  private final boolean ownsEvents;

  /** A script that {@code writer} wrote hears the ready events together with it. */
  LateScript(DomElement element, @Nullable LateScript writer) {
    this.element = element;
    ownsEvents = writer == null;
    events = writer == null ? new ReadyEvents() : writer.events;
    output = new Output(element, written);
    Illusion.enter(this);
  }

  /** Returns a promise for the end of its written scripts and of its ready events. */
  JSObject finish() {
    Promises.Deferred finished = Promises.deferred();
    finish(() -> finished.resolve(null));
    return finished.getPromise();
  }

  void finish(Runnable then) {
    drain(
        () -> {
          if (ownsEvents && !written.isAborted()) {
            Illusion.actAs(this, events::replay);
          }
          // A handler may have written, too.
          drain(
              () -> {
                release();
                then.run();
              });
        });
  }

  /** Stops whatever has not run yet. */
  JSObject abandon() {
    written.abort();
    release();
    return Js.undefined();
  }

  private void drain(Runnable then) {
    output.close();
    written.whenDone(then);
  }

  private void release() {
    Illusion.leave(this);
    output.release();
    if (ownsEvents) {
      events.forget();
    }
  }
}

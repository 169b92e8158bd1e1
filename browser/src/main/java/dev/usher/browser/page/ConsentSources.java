package dev.usher.browser.page;

import dev.usher.browser.dom.Dom;
import dev.usher.browser.js.Errors;
import dev.usher.browser.js.Events;
import dev.usher.browser.js.Functions;
import dev.usher.browser.js.Js;
import dev.usher.browser.js.Promises;
import dev.usher.browser.option.Options;
import dev.usher.core.job.Engine;
import dev.usher.spi.ErrorCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Functions that read consent from where the site keeps it. It may change on another page while
 * this one sleeps in the back/forward cache, so nothing that needs consent resumes until they have
 * all been read again.
 */
public final class ConsentSources {
  private final Engine engine;
  private final List<JSObject> sources = new ArrayList<>();
  private int departures;

  /** Creates an empty list of sources. */
  public ConsentSources(Engine engine) {
    this.engine = engine;
  }

  /** Merges a JavaScript object of purposes and booleans into the engine's consent. */
  public void update(@Nullable JSObject changes) {
    new Options("consent", changes);
    Map<String, Boolean> parsed = new LinkedHashMap<>();
    for (String purpose : Js.keys(changes)) {
      // Only true grants: the string "denied" is truthy, too.
      JSObject value = Js.get(changes, purpose);
      parsed.put(
          purpose, value != null && Options.requireChoice(purpose, value, "true, false") == 0);
    }
    engine.consent().update(parsed);
  }

  /** Adds a function that returns changes or a promise of them, and reads it. */
  public void add(JSObject source) {
    if (sources.isEmpty() && Dom.exists()) {
      Events.on(Js.global(), "pagehide pageshow", this::onTransition);
    }
    sources.add(source);
    read(source);
  }

  private void onTransition(JSObject event) {
    if (!Js.has(event, "persisted")) {
      return;
    }
    int departure = ++departures;
    engine.consent().setSuspended(true);
    if ("pageshow".equals(Js.text(event, "type"))) {
      Functions.Handler resume = unused -> engine.consent().setSuspended(departure != departures);
      Promises.when(Promises.all(Js.array(sources, this::read)), resume, resume);
    }
  }

  /** A source that cannot be read vouches for nothing, so all consent is withdrawn. */
  private JSObject read(JSObject source) {
    JSObject applied =
        Promises.then(
            Promises.attempt(source, null),
            Functions.of(
                (changes, unused) -> {
                  update(changes);
                  return null;
                }),
            null);
    return Promises.then(
        applied,
        null,
        Functions.handler(
            error -> {
              engine
                  .host()
                  .report(Errors.caused(ErrorCode.PLUGIN, "Consent source failed: ", error));
              Map<String, Boolean> none = new LinkedHashMap<>();
              engine.consent().state().keySet().forEach(purpose -> none.put(purpose, false));
              engine.consent().update(none);
            }));
  }
}
